-- Ours. The seeded what-ifs of icc_scenarios, for the total of every method and lender.

with figures as (
    select
        cast(year as integer) as year,
        method,
        institution,
        what_if as scenario,
        adjusted_icc_pct_aa,
        adjusted_icc_pct_aa + change_pp as scenario_icc_pct_aa,
        change_pp,
        {{ is_synthetic() }} as is_synthetic,
        rates_from_memory,
        low_pp,
        high_pp,
        flags,
        is_part_year
    from {{ ref('int_decomposition__scenarios') }}
    where segment = 'total' and is_seeded
)

{{ with_quality('figures', from_memory=true) }}
