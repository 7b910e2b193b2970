-- Ours. Each what-if's ICC and spread. A segment's change is the sum of its cells', so that segments add up. One that
-- is not the sum of its cells keeps its own, unless the what-if changes only a part of it. A scenario has the doubts of
-- all five components.

{% set key = ['year', 'method', 'institution', 'segment'] %}
{% set unchecked = "concat_ws(', ', bases.rates_from_memory, chosen.rates_from_memory)" %}

with changes as (
    select * from {{ ref('int_decomposition__what_if_changes') }}
),

cells as (
    select
        changes.year,
        changes.method,
        changes.institution,
        parts.segment,
        changes.what_if,
        changes.range_end,
        {{ strict_sum('changes.change_brl') }} as change_brl,
        sum(changes.funding_change_brl) as funding_change_brl,
        sum(changes.mean_balance_brl) as mean_balance_brl,
        {{ all_flags('changes.flags') }} as flags,
        {{ all_flags('changes.rates_from_memory') }} as rates_from_memory
    from changes
    inner join {{ ref('int_decomposition__segment_parts') }} as parts on changes.segment = parts.part
    where changes.is_additive
    group by all
),

chosen as (
    select
        changes.* replace (
            {% for name in ['change_brl', 'funding_change_brl', 'flags', 'rates_from_memory'] %}
                if(cells.segment is null, changes.{{ name }}, cells.{{ name }}) as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        )
    from changes
    left join cells
        on {{ same_values('changes', 'cells', key + ['what_if', 'range_end']) }}
            and changes.is_additive and {{ agrees('cells.mean_balance_brl', 'changes.mean_balance_brl') }}
    where cells.segment is not null or not changes.is_mixed
),

components as (
    select
        *,
        {{ passed_bounds('icc_decomposition') }} as errors
    from {{ ref('int_decomposition__components') }}
),

bases as (
    select
        year,
        method,
        institution,
        segment,
        max(adjusted_icc_pct_aa) as adjusted_icc_pct_aa,
        max(adjusted_icc_pct_aa - value_pp) filter (where component = 'funding') as spread_pp,
        max(rates_from_memory) filter (where component = 'margin') as rates_from_memory,
        bool_or(is_part_year) as is_part_year,
        concat_ws(', ', max(flags), {{ all_flags('errors') }}) as flags
    from components
    group by year, method, institution, segment
)

select
    chosen.year,
    chosen.method,
    chosen.institution,
    chosen.segment,
    chosen.what_if,
    chosen.is_seeded,
    chosen.mean_balance_brl,
    bases.adjusted_icc_pct_aa,
    bases.spread_pp,
    round(100 * chosen.change_brl / chosen.mean_balance_brl, 12) + 0 as change_pp,
    round(change_pp - 100 * chosen.funding_change_brl / chosen.mean_balance_brl, 10) + 0 as spread_change_pp,
    min(change_pp) over same as low_pp,
    max(change_pp) over same as high_pp,
    bases.is_part_year,
    {{ flags_of('list_sort(list_distinct(' ~ codes_in(unchecked) ~ '))') }} as rates_from_memory,
    nullif(concat_ws(', ', nullif(bases.flags, ''), chosen.flags), '') as flags
from chosen
inner join bases on {{ same_values('chosen', 'bases', key) }}
window same as (partition by chosen.year, chosen.method, chosen.institution, chosen.segment, chosen.what_if)
qualify chosen.range_end = 'central'
