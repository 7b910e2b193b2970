-- The adjusted ICC in BCB's five components. Estudo Especial 51. The estimators of default cost, administrative cost
-- and income tax are ours, since the paper defers them to a text that we do not have.

with figures as (
    select
        year,
        method,
        institution,
        segment,
        component,
        value_pp,
        share_of_icc,
        share_of_spread,
        basis,
        amount_brl,
        mean_balance_brl,
        adjusted_icc_pct_aa,
        is_part_year,
        is_additive,
        cosif_coverage,
        {{ is_synthetic() }} as is_synthetic,
        flags,
        rates_from_memory,
        low_pp,
        high_pp
    from {{ ref('int_decomposition__components') }}
    where method != 'booked'
)

{{ with_quality('figures', bounds_of='icc_decomposition', from_memory=true) }}
