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
        {{ worst_rating('loans') }} as rating
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_risk__cohort_months') }} as months
        on loans.reference_month = months.reference_month and loans.institution = months.institution
    where not loans.is_aggregate and loans.balance_brl > 0
    group by loans.reference_month, loans.institution, loans.borrower_id
),

{{ cohort_outcomes(ref('int_risk__defaulters'), 'rating') }}
