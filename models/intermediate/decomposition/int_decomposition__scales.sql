-- Ours. The four cells do not quite add up to the total, because published series are rounded and unrated loans take
-- their segment's mean. For each amount, this is the factor by which the cells must be multiplied to do so. There is no
-- factor if a cell lacks a month or a balance.

{% set amounts = [
    'mean_balance', 'interest', 'funding', 'iof', 'default', 'default_low', 'default_high', 'deposit_funded'
] %}

select
    cells.year,
    cells.method,
    cells.institution,
    {% for amount in amounts %}
        coalesce(max(total.{{ amount }}_brl) / nullif({{ strict_sum('cells.' ~ amount ~ '_brl') }}, 0), 1)
            as {{ amount }}_scale,
    {% endfor %}
    count(*) as cells
from {{ ref('int_decomposition__years') }} as cells
inner join {{ ref('int_decomposition__years') }} as total
    on {{ same_values('cells', 'total', ['year', 'method', 'institution']) }}
inner join {{ ref('int_decomposition__segment_parts') }} as parts
    on total.segment = parts.segment and cells.segment = parts.cell
where total.segment = 'total'
group by all
having
    bool_and(cells.segment_months = total.segment_months)
    and abs(sum(cells.mean_balance_brl) / max(total.mean_balance_brl) - 1) < 0.001
