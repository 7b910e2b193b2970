-- Of the borrowers not in default in a month, by their worst rating, those that default within the next twelve.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_risk__cohort_months', 'months_ahead': var('default_horizon_months')}
) }}

with borrowers as (
    select
        loans.reference_month,
        loans.institution,
        loans.borrower_id,
        -- In this order AA comes before A, and the other ratings and stages sort themselves.
        replace(max(replace({{ scale_key('loans') }}, 'AA', '0')), '0', 'AA') as rating
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_risk__cohort_months') }} as months
        on loans.reference_month = months.reference_month and loans.institution = months.institution
    where not loans.is_aggregate and loans.balance_brl > 0
    group by loans.reference_month, loans.institution, loans.borrower_id
),

outcomes as (
    select
        borrowers.*,
        min(defaulters.reference_month) as default_month
    from borrowers
    left join {{ ref('int_risk__defaulters') }} as defaulters
        on borrowers.institution = defaulters.institution
            and borrowers.borrower_id = defaulters.borrower_id
            and defaulters.reference_month between borrowers.reference_month
            and {{ add_months('borrowers.reference_month', var('default_horizon_months')) }}
    group by borrowers.reference_month, borrowers.institution, borrowers.borrower_id, borrowers.rating
)

select
    reference_month,
    institution,
    rating,
    count(*) as borrowers,
    count(default_month) as defaulted
from outcomes
where default_month is null or default_month > reference_month
group by reference_month, institution, rating
