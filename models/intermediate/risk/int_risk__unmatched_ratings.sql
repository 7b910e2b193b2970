-- The rows of ratings/ that name no loan, by file. A row without a month must name one of a lender's latest 3040, and
-- a dated row one of its month or later.

{{ config(materialized='operation_grain', tags=['operation_grain']) }}

with loans as (
    select
        loans.*,
        latest.institution is not null as is_latest
    from {{ ref('stg_scr3040__operations') }} as loans
    left join {{ ref('int_risk__latest_months') }} as latest
        on loans.institution = latest.institution and loans.reference_month = latest.reference_month
),

given as (
    select
        *,
        concat_ws(' ', file_name, sheet, cast(line as string)) as place
    from {{ ref('stg_ratings__rows') }}
),

matched as (
    select given.place from given
    inner join loans on given.ipoc = loans.ipoc
    where coalesce(given.month <= loans.reference_month, loans.is_latest)
    union
    select given.place from given
    inner join loans on given.borrower_id = loans.borrower_id
    where coalesce(given.month <= loans.reference_month, loans.is_latest)
        and (given.contract_id is null or given.contract_id = loans.contract_id)
)

select
    given.file_name,
    min(given.line) as line,
    min_by(given.sheet, given.line) as sheet,
    count(distinct given.place) as unmatched
from given
anti join matched on given.place = matched.place
group by given.file_name
