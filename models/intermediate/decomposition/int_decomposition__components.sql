-- The lines of Estudo Especial 51, summed into BCB's five components. A component is missing if any of its lines is.
-- Its range is that of the write-off rule alone.

select
    year,
    method,
    institution,
    segment,
    component,
    {% for name in ['value_pp', 'share_of_icc', 'share_of_spread', 'amount_brl'] %}
        {{ strict_sum(name) }} as {{ name }},
    {% endfor %}
    {{ strict_sum('value_pp') }} + least(sum(shift_low_pp), sum(shift_high_pp)) as low_pp,
    {{ strict_sum('value_pp') }} + greatest(sum(shift_low_pp), sum(shift_high_pp)) as high_pp,
    case when count(*) = 1 then min(basis) else string_agg(item || ': ' || basis, '; ' order by item_order) end
        as basis,
    nullif({{ joined_bases('rates_from_memory') }}, '') as rates_from_memory,
    mean_balance_brl,
    adjusted_icc_pct_aa,
    is_part_year,
    is_additive,
    cosif_coverage,
    flags
from {{ ref('int_decomposition__lines') }}
where component is not null
group by all
