-- The row of ratings/ that is in force in each filed month. A dated row holds from its month until the next one for
-- that loan or borrower. A row without a month is for a lender's latest filing, where it comes before any dated one.

with months as (
    select distinct
        reference_month,
        takes_undated_ratings
    from {{ ref('int_scr3040__months') }}
)

select
    months.reference_month,
    months.takes_undated_ratings,
    given.ipoc,
    given.borrower_id,
    given.contract_id,
    given.rating,
    given.pd,
    given.lgd,
    given.month is null as is_undated
from months
inner join {{ ref('stg_ratings__rows') }} as given
    on coalesce(months.reference_month >= given.month, months.takes_undated_ratings)
qualify row_number() over (
        partition by
            months.reference_month, months.takes_undated_ratings, given.ipoc, given.borrower_id, given.contract_id
        order by given.month desc nulls first
    ) = 1
