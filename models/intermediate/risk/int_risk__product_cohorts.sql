-- As int_risk__cohorts, with each borrower once for each modality that it owes in, by its worst rating there. It reads
-- every filing again, so it is empty unless `creditrisk_scale` is `observed`.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_risk__cohort_months', 'months_ahead': var('default_horizon_months')}
) }}

with borrowers as (
    select
        loans.reference_month,
        loans.institution,
        loans.borrower_id,
        products.modality_key,
        {{ worst_rating('loans') }} as rating
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_risk__cohort_months') }} as months
        on loans.reference_month = months.reference_month and loans.institution = months.institution
    inner join {{ ref('int_scr3040__products') }} as products on {{ is_product_of('loans', 'products') }}
    where '{{ var("creditrisk_scale") }}' = 'observed'
        and not loans.is_aggregate and loans.balance_brl > 0
    group by loans.reference_month, loans.institution, loans.borrower_id, products.modality_key
),

{{ cohort_outcomes(ref('int_risk__defaulters'), 'modality_key, rating') }}
