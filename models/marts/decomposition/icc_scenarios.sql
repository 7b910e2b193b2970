-- Ours. The adjusted ICC and the spread that would leave lenders' margin as it is, after a change in funding, default,
-- administrative cost or taxes. Volumes do not move. Each year takes BCB's ICC, or failing that the nearest method.

with figures as (
    select
        cast(year as integer) as year,
        what_if,
        segment,
        method,
        adjusted_icc_pct_aa,
        adjusted_icc_pct_aa + change_pp as scenario_icc_pct_aa,
        change_pp,
        low_pp,
        high_pp,
        spread_pp,
        spread_pp + spread_change_pp as scenario_spread_pp,
        spread_change_pp,
        mean_balance_brl,
        is_seeded,
        is_part_year,
        rates_from_memory,
        {{ is_synthetic() }} as is_synthetic,
        flags
    from {{ ref('int_decomposition__scenarios') }}
    where institution = 'all'
    qualify
        rank() over (partition by year order by list_position(['published', 'public', 'official', 'contract'], method))
        = 1
)

{{ with_quality('figures', from_memory=true) }}
