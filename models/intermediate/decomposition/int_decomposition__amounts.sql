-- Ours. Published series are rounded, and unrated loans take their segment's mean, so cells do not quite add up to the
-- total. Each amount of the cells is scaled to the total's, and wider segments are their sums. Where a cell lacks a
-- figure or a month, nothing can be added up and every segment keeps its own.

{% set amounts = ['mean_balance_brl', 'interest_brl', 'funding_brl', 'iof_brl', 'default_brl', 'deposit_funded_brl'] %}

with years as (
    select * from {{ ref('int_decomposition__years') }}
),

parts as (
    select * from {{ ref('int_decomposition__segment_parts') }}
),

scales as (
    select
        cells.year,
        cells.method,
        cells.institution,
        {% for amount in amounts %}
            coalesce(max(total.{{ amount }}) / nullif({{ strict_sum('cells.' ~ amount) }}, 0), 1) as {{ amount }},
        {% endfor %}
        count(*) as cells
    from years as cells
    inner join years as total on {{ same_values('cells', 'total', ['year', 'method', 'institution']) }}
    inner join parts on total.segment = parts.segment and cells.segment = parts.cell
    where total.segment = 'total'
    group by all
    having
        bool_and(cells.segment_months = total.segment_months)
        and abs(sum(cells.mean_balance_brl) / max(total.mean_balance_brl) - 1) < 0.001
),

sums as (
    select
        years.year,
        years.method,
        years.institution,
        {% for amount in amounts %}
            {{ strict_sum('years.' ~ amount ~ ' * scales.' ~ amount) }} as {{ amount }},
        {% endfor %}
        parts.segment
    from years
    inner join scales on {{ same_values('years', 'scales', ['year', 'method', 'institution']) }}
    inner join parts on years.segment = parts.part
    group by all
)

select
    years.year,
    years.method,
    years.institution,
    years.segment,
    years.segment_months as months,
    years.mean_icc_pct_aa,
    years.mean_funding_pct_aa,
    {% for amount in amounts %}
        coalesce(sums.{{ amount }}, years.{{ amount }}) as {{ amount }},
    {% endfor %}
    years.funding_basis,
    sums.segment is not null as is_additive
from years
left join sums
    on {{ same_values('years', 'sums', ['year', 'method', 'institution', 'segment']) }}
        and years.segment_months = years.months
        and abs(sums.mean_balance_brl / years.mean_balance_brl - 1) < 0.01
