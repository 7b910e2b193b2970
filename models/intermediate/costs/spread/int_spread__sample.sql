-- Which banks make the mean. Costa and Nakane, section III.6, drop those with unexplained negative values or a wide
-- dispersion in any component. The rule is ours: a positive spread, no negative cost, and shares inside wide fences.

with banks as (
    select
        panel.year,
        panel.institution,
        panel.livre_brl,
        components.administrative / components.spread as administrative,
        components.default_cost / components.spread as default_cost,
        components.residual / components.spread as residual,
        coalesce(panel.removed_by, case
            when panel.livre_brl = 0 then 'no_free_loans'
            when prices.unit_cost is null then 'no_prices'
            when components.residual is null and rates.year is not null and rates.funding_pct_aa is null
                then 'no_funding_rate'
            when components.residual is null and rates.year is not null and rates.rate_pct_am is null
                then 'no_loan_rate'
            when components.residual is null then 'no_spread_inputs'
            when components.spread <= 0 or least(components.administrative, components.default_cost) < 0 then 'negative'
        end) as failed
    from {{ ref('int_costs__panel') }} as panel
    left join {{ ref('int_costs__prices') }} as prices
        on panel.year = prices.year and panel.institution = prices.institution and prices.product = 'livre'
    left join {{ ref('int_spread__rates') }} as rates on {{ same_values('panel', 'rates', ['year', 'institution']) }}
    left join {{ ref('int_spread__components') }} as components
        on panel.year = components.year
            and panel.institution = components.institution
            and components.allocation = 'aumann_shapley'
),

quartiles as (
    select
        *,
        {% for name in ['administrative', 'default_cost', 'residual'] %}
            quantile_cont(case when failed is null then {{ name }} end, [0.25, 0.75]) over (partition by year)
                as {{ name }}_q,
        {% endfor %}
        {{ var('bank_spread_fence_ranges') }} as ranges
    from banks
)

select
    year,
    institution,
    livre_brl,
    case
        when failed is not null then failed
        {% for name in ['administrative', 'default_cost', 'residual'] %}
            when greatest({{ name }}_q[1] - {{ name }}, {{ name }} - {{ name }}_q[2])
                > ranges * ({{ name }}_q[2] - {{ name }}_q[1]) then 'dispersed'
        {% endfor %}
        else 'selected'
    end as criterion
from quartiles
