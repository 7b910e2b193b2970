-- The figures of every mart that the result_bounds seed can check. A measure named is_ or has_ is a flag, as 1.

{% set by_month = {'month': 'reference_month', 'method': 'method', 'who': 'institution'} %}

with books as (
    select * from {{ ref('portfolio_risk') }}
    where confidence = {{ var('creditrisk_contribution_confidence') }}
),

origins as (
    select
        origin_month,
        selic_month,
        max(survey_date) as survey_date
    from {{ ref('icc_projection') }}
    group by all
),

margins as (
    select * from {{ ref('bank_credit_cost') }}
    where component = 'margin' and value_pp is not null
),

products as (
    select
        reference_month,
        product,
        {{ all_flags('flags') }} as flags
    from {{ ref('bank_icc') }}
    group by reference_month, product
)

select * from {{ ref('int_icc__checks') }}
union all
select * from {{ ref('int_audit__histories') }}
{% for mart, key in {
    'icc': dict(by_month, subject='segment'),
    'icc_by_modality': dict(by_month, subject='modality_key'),
    'tpb': {'month': 'reference_month', 'who': 'institution'},
    'icc_decomposition':
        {'year': 'year', 'method': 'method', 'who': 'institution', 'subject': "segment || ', ' || component"},
    'lender_costs': {'year': 'year', 'who': 'institution'},
    'aumann_shapley_prices': {'year': 'year', 'who': 'institution', 'subject': 'product'},
    'cost_function_fit': {'year': 'year'},
    'bank_profit': {'year': 'year', 'who': 'bank'},
    'bank_rates': {'month': 'reference_month', 'who': 'institution', 'subject': "modality_key || ', ' || credit_line"},
    'bank_benchmark': {'month': 'reference_month', 'who': 'bank'},
    'bank_spread_decomposition': {'year': 'year', 'who': 'institution', 'subject': 'component'},
    'loan_pricing': {'subject': 'portfolio'},
}.items() %}
    union all
    {{ figures(mart, ref(mart), measures_of(mart), **key) }}
{% endfor %}
union all
{{ figures('icc_projection', 'origins', measures_of('icc_projection'), 'origin_month') }}
union all
{{ figures('portfolio_risk', ref('portfolio_risk'), measures_of('portfolio_risk', ['var_share']),
    subject="portfolio || ', ' || confidence") }}
union all
{{ figures('portfolio_risk', 'books',
    measures_of('portfolio_risk', ['placeholder_share', 'systematic_share', 'flat_sector_share']), subject='portfolio') }}
union all
{{ figures('aumann_shapley_prices', ref('aumann_shapley_prices'), measures({
    'is_below_funding': "price_flag = 'below_funding'", 'is_distorted': "price_flag = 'shares_distorted'",
    'is_small_product': "price_flag = 'small_product'",
}), year='year', who='institution', subject='product') }}
union all
{{ figures('bank_credit_cost', 'margins', measures({
    'is_beyond_peers': has_flag('flags', 'beyond_peers'), 'has_on_lending': has_flag('flags', 'on_lending'),
    'has_exchange_variation': has_flag('flags', 'exchange_variation'),
}), year='year', who='bank') }}
union all
{{ figures('bank_icc', 'products', measures({
    'is_off_the_nation': has_flag('flags', 'misses_the_nation'), 'is_without_tr': has_flag('flags', 'tr_left_out'),
}), 'reference_month', subject='product') }}
