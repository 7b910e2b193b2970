-- The figures of every mart that the result_bounds seed can check.

{% set by_month = {'month': 'reference_month', 'method': 'method', 'who': 'institution'} %}
{% set free_spread = "case when starts_with(segment, 'free') then spread_pp end" %}

with totals as (
    select
        *,
        lag(reference_month) over book = {{ add_months('reference_month', -1) }} as follows,
        case when follows then balance_brl / lag(balance_brl) over book - 1 end as growth,
        case when follows then icc_pct_aa - lag(icc_pct_aa) over book end as change_pp
    from {{ ref('icc') }}
    where segment = 'total'
    window book as (partition by method, institution order by reference_month)
),

books as (
    select * from {{ ref('portfolio_risk') }}
    where confidence = {{ var('creditrisk_contribution_confidence') }}
),

margins as (
    select * from {{ ref('bank_credit_cost') }}
    where component = 'margin' and value_pp is not null
),

products as (
    select
        reference_month,
        product,
        bool_or(flags = 'misses_the_nation') as is_off_the_nation,
        bool_or(flags = 'tr_left_out') as is_without_tr
    from {{ ref('bank_icc') }}
    group by all
),

changes as (
    select
        *,
        case method
            when 'published'
                then change_pp
                    - coalesce(max(change_pp) filter (where method = 'public') over (partition by reference_month), 0)
        end as beyond_public_pp
    from totals
)

{{ figures('icc', ref('icc'), {
    'icc_pct_aa': 'icc_pct_aa', 'funding_pct_aa': 'funding_pct_aa', 'free_spread_pp': free_spread,
    'rate_coverage': "case when (segment = 'total' or method = 'public') and icc_pct_aa is not null then rate_coverage end",
}, subject='segment', **by_month) }}
union all
{{ figures('icc', 'changes',
    {'balance_change_share': 'growth', 'published_change_beyond_public_pp': 'beyond_public_pp'},
    subject='segment', **by_month) }}
union all
{{ figures('icc', ref('int_audit__icc_jumps'), {'unexplained_change_share': 'unexplained_change_share'},
    subject="'total'", **by_month) }}
union all
select * from {{ ref('int_audit__histories') }}
union all
{{ figures('icc_by_modality', ref('icc_by_modality'), {'icc_pct_aa': 'icc_pct_aa', 'free_spread_pp': free_spread},
    subject='modality_key', **by_month) }}
union all
{{ figures('icc_projection', '(select origin_month, selic_month, max(survey_date) as survey_date from '
    ~ ref('icc_projection') ~ ' group by all)', {
        'months_without_selic': "date_diff('month', selic_month, origin_month)",
        'months_since_survey': "date_diff('month', survey_date, greatest(selic_month, origin_month))",
    }, 'origin_month') }}
union all
{{ figures('tpb', ref('tpb'), {'spread_over_selic_pp': 'spread_over_selic_pp'}, 'reference_month', who='institution') }}
union all
{{ figures('icc_decomposition', ref('icc_decomposition'),
    {'cost_pp': "case when component != 'margin' then value_pp end", 'share_of_icc': 'share_of_icc'},
    year='year', method='method', who='institution', subject="segment || ', ' || component") }}
union all
{{ figures('lender_costs', ref('lender_costs'), {'credit_administrative_brl': 'credit_administrative_brl'},
    year='year', who='institution') }}
union all
{{ figures('aumann_shapley_prices', ref('aumann_shapley_prices'), {
    'unit_cost': 'unit_cost', 'actual_unit_cost': 'actual_unit_cost',
    'is_below_funding': "price_flag = 'below_funding'", 'is_distorted': "price_flag = 'shares_distorted'",
    'is_small_product': "price_flag = 'small_product'",
}, year='year', who='institution', subject='product') }}
union all
{{ figures('cost_function_fit', ref('cost_function_fit'), {'fitted_share': 'fitted_cost_brl / actual_cost_brl'},
    year='year') }}
union all
{{ figures('bank_credit_cost', 'margins', {
    'is_beyond_peers': "contains(flags, 'beyond_peers')", 'has_on_lending': "contains(flags, 'on_lending')",
    'has_exchange_variation': "contains(flags, 'exchange_variation')",
}, year='year', who='bank') }}
union all
{{ figures('bank_icc', 'products', {'is_off_the_nation': 'is_off_the_nation', 'is_without_tr': 'is_without_tr'},
    'reference_month', subject='product') }}
union all
{{ figures('bank_profit', ref('bank_profit'),
    {'unexplained_share': 'unexplained_brl / greatest(abs(reported_profit_brl), abs(credit_result_brl), 1e6)'},
    year='year', who='bank') }}
union all
{{ figures('bank_rates', ref('bank_rates'), {'rate_pct_aa': 'rate_pct_aa'},
    'reference_month', who='institution', subject="modality_key || ', ' || credit_line") }}
union all
{{ figures('bank_benchmark', ref('bank_benchmark'), {'default_cost_pp': 'default_cost_pp'},
    'reference_month', who='bank') }}
union all
{{ figures('bank_spread_decomposition', ref('bank_spread_decomposition'), {'share_of_spread': 'share_of_spread'},
    year='year', who='institution', subject='component') }}
union all
{{ figures('portfolio_risk', ref('portfolio_risk'), {'var_share': 'var_brl / nullif(exposure_brl, 0)'},
    subject="portfolio || ', ' || confidence") }}
union all
{{ figures('portfolio_risk', 'books', {
    'placeholder_share': 'placeholder_share', 'systematic_share': 'systematic_share',
    'flat_sector_share': 'case when systematic_share > 0 then flat_sector_share end',
}, subject='portfolio') }}
union all
{{ figures('loan_pricing', ref('loan_pricing'), {'required_spread_pct_aa': 'required_spread_pct_aa'},
    subject='portfolio') }}
