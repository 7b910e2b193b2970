-- Ours. Each segment's yearly amounts, as the sum of its cells after scaling, so that PF and PJ add up to the total. A
-- segment keeps its own amounts if there are no scales or its cells do not make its balance; `is_additive` is then
-- false.

{% set amounts = [
    'mean_balance', 'interest', 'funding', 'iof', 'default', 'default_low', 'default_high', 'deposit_funded'
] %}

with years as (
    select * from {{ ref('int_decomposition__years') }}
),

sums as (
    select
        years.year,
        years.method,
        years.institution,
        {% for amount in amounts %}
            {{ strict_sum('years.' ~ amount ~ '_brl * scales.' ~ amount ~ '_scale') }} as {{ amount }}_brl,
        {% endfor %}
        parts.segment
    from years
    inner join {{ ref('int_decomposition__scales') }} as scales
        on {{ same_values('years', 'scales', ['year', 'method', 'institution']) }}
    inner join {{ ref('int_decomposition__segment_parts') }} as parts on years.segment = parts.part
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
        coalesce(sums.{{ amount }}_brl, years.{{ amount }}_brl) as {{ amount }}_brl,
    {% endfor %}
    years.funding_basis,
    years.icc_flags,
    sums.segment is not null as is_additive
from years
left join sums
    on {{ same_values('years', 'sums', ['year', 'method', 'institution', 'segment']) }}
        and years.segment_months = years.months
        and abs(sums.mean_balance_brl / years.mean_balance_brl - 1) < 0.01
