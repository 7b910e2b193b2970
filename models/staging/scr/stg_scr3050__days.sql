-- A replacement (indRemessa A) takes the place of the whole file with its dataBase. If files of different weeks
-- still give one day, the replacement wins, then the later week.

with filings as (
    select
        *,
        remessa = max(remessa) over (partition by institution, reference_date) as is_latest
    from {{ ref('raw_scr3050__files') }}
    where not is_duplicate
)

select
    days.document_id,
    filings.file_name,
    filings.institution,
    days.reference_date,
    days.has_monthly,
    filings.is_latest and row_number() over (
        partition by filings.institution, days.reference_date
        order by filings.is_latest desc, filings.remessa desc, filings.reference_date desc
    ) = 1 as is_current
from {{ landed('scr3050', 'days') }} as days
inner join filings on days.document_id = filings.document_id
