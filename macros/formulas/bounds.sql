{# What the result_bounds seed checks on a mart's own rows: each measure's name, and how it follows from the columns. #}
{% macro measures_of(mart, only=none) -%}
    {%- set free_spread = "case when starts_with(segment, 'free') then spread_pp end" -%}
    {%- set profit = 'greatest(abs(reported_profit_brl), abs(credit_result_brl), 1e6)' -%}
    {%- set other = '(other_results_brl - other_assets_funding_brl)' -%}
    {%- set smaller = 'least(abs(treasury_result_brl), abs' ~ other ~ ')' -%}
    {%- set offset = '-sign(treasury_result_brl * ' ~ other ~ ') * ' ~ smaller -%}
    {{ measures({
        'icc': {
            'icc_pct_aa': 'icc_pct_aa', 'funding_pct_aa': 'funding_pct_aa', 'free_spread_pp': free_spread,
            'rate_coverage':
                "case when (segment = 'total' or method = 'public') and icc_pct_aa is not null then rate_coverage end",
        },
        'icc_by_modality': {'icc_pct_aa': 'icc_pct_aa', 'free_spread_pp': free_spread},
        'icc_projection': {
            'months_without_selic': "date_diff('month', selic_month, origin_month)",
            'months_since_survey': survey_age(),
        },
        'tpb': {'spread_over_selic_pp': 'spread_over_selic_pp'},
        'icc_decomposition': {
            'cost_pp': "case when component != 'margin' then value_pp end", 'share_of_icc': 'share_of_icc',
        },
        'lender_costs': {'credit_administrative_brl': 'credit_administrative_brl'},
        'aumann_shapley_prices': {'unit_cost': 'unit_cost', 'actual_unit_cost': 'actual_unit_cost'},
        'cost_function_fit': {'fitted_share': 'fitted_cost_brl / actual_cost_brl'},
        'bank_profit': {
            'unexplained_share': 'unexplained_brl / ' ~ profit, 'treasury_share': 'treasury_result_brl / ' ~ profit,
            'offset_share': offset ~ ' / ' ~ profit,
        },
        'bank_rates': {'rate_pct_aa': 'rate_pct_aa'},
        'bank_benchmark': {'default_cost_pp': 'default_cost_pp'},
        'bank_spread_decomposition': {'share_of_spread': 'share_of_spread'},
        'portfolio_risk': {
            'var_share': 'var_brl / nullif(exposure_brl, 0)',
            'placeholder_share': 'placeholder_share', 'systematic_share': 'systematic_share',
            'flat_sector_share': 'case when systematic_share > 0 then flat_sector_share end',
        },
        'loan_pricing': {'required_spread_pct_aa': 'required_spread_pct_aa'},
    }[mart], only) }}
{%- endmacro %}

{# The months by which a Focus survey is older than the ICC's last month, or than the month before the last Selic. #}
{% macro survey_age() -%}
    date_diff('month', survey_date, greatest(origin_month, {{ add_months('selic_month', -1) }}))
{%- endmacro %}

{% macro measures(expressions, only=none) -%}
    {%- set names = only or expressions | list -%}
    map({{ names }}, [{% for name in names %}cast({{ expressions[name] }} as double), {% endfor %}])
{%- endmacro %}

{% macro is_beyond(figure, bounds) -%}
    ({{ figure }} < {{ bounds }}['lowest'] - 1e-9 or {{ figure }} > {{ bounds }}['highest'] + 1e-9)
{%- endmacro %}

{# The flags of the bounds that a mart's row passes. #}
{% macro passed_bounds(mart) -%}
    nullif(array_to_string([
        bound['warning']
        for bound in (
            select list(bounds order by warning) from {{ ref('result_bounds') }} as bounds where mart = '{{ mart }}'
        )
        if {{ is_beyond(measures_of(mart) ~ "[bound['measure']]", 'bound') }}
    ], ', '), '')
{%- endmacro %}

{# The columns by which result_warnings tells a mart's figures apart. Arguments are SQL expressions. #}
{% macro figure_key(mart, month='null', year='null', method='null', who='null', subject='null') -%}
    '{{ mart }}' as mart,
    cast({{ month }} as date) as reference_month,
    cast(coalesce({{ year }}, year(cast({{ month }} as date))) as integer) as year,
    cast({{ method }} as varchar) as method,
    cast({{ who }} as varchar) as institution,
    cast({{ subject }} as varchar) as subject
{%- endmacro %}

{# A row for each of a relation's measures, to be held against the result_bounds seed. #}
{% macro figures(mart, relation, measures, month='null', year='null', method='null', who='null', subject='null') -%}
    select
        {{ figure_key(mart, month, year, method, who, subject) }},
        unnest(map_keys({{ measures }})) as measure,
        unnest(map_values({{ measures }})) as figure
    from {{ relation }}
{%- endmacro %}
