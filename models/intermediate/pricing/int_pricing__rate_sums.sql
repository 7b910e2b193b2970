-- The performing contracts of each 3040, summed by all that sets their funding. What a contract earns is linear in its
-- monthly rate, so the sum earns what its mean rate does. Guarantees and undrawn limits lend nothing.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months'}
) }}

select
    reference_month,
    institution,
    modality_key,
    safra_number,
    index_code,
    index_percent,
    currency_code,
    term_class,
    fixed_pct_aa is not null as has_rate,
    sum(performing_brl) as performing_brl,
    {{ weighted_mean(monthly('fixed_pct_aa'), 'performing_brl') }} as fixed_pct_am
from {{ ref('int_risk__scr_loans') }}
where performing_brl > 0 and modality_key not in ('guarantees', 'undrawn_limits')
group by all
