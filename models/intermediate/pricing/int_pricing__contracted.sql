-- The contracts of each row of loan_prices, summed. Only those with a rate and a funding cost are compared.

{{ config(materialized='operation_grain', tags=['operation_grain']) }}

select
    portfolio,
    rating,
    modality_key,
    {{ weighted_mean('rate_pct_am', 'performing_brl') }} as rate_pct_am,
    sum(performing_brl) as performing_brl,
    sum(earned_brl) as earned_brl,
    sum(earned_brl - required_brl) as surplus_brl,
    sum(case when earned_brl is not null then performing_brl else 0 end) as compared_brl,
    sum(case when earned_brl is not null then performing_brl - expected_loss_brl end) as earning_brl,
    sum(case when earned_brl < required_brl then performing_brl when earned_brl is not null then 0 end)
        as underpriced_brl
from {{ ref('int_pricing__contracts') }}
group by portfolio, rating, modality_key
