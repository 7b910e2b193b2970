{# What each var may be: [kind, least, most] for numbers and dates, or [choice, ...]. A kind in the plural is a list. #}
{% macro allowed_vars() %}
    {{ return({
        'as_of': ['day'],
        'cbs_ibs_credit_share': ['number', 0, 1],
        'scr3040_active_buckets': ['buckets', 20, 330],
        'scr3040_first_default_bucket': ['whole number', 205, 290],
        'scr3040_last_credit_modality': ['whole number', 101, 9999],
        'scr3040_receivables_modalities': ['whole numbers', 101, 9999],
        'scr3040_exchange_advances': ['whole numbers', 101, 9999],
        'scr3040_late_aggregate_code': ['whole number', 1, 99],
        'scr3040_problem_asset_code': ['whole number', 10, 99],
        'scr3040_prefixed_index': ['whole number', 1, 99],
        'scr3040_real_currency': ['whole number', 0, 999],
        'scr3040_dollar_currency': ['whole number', 0, 999],
        'scr3040_first_contract_year': ['whole number', 1, 2100],
        'max_rate_pct_aa': ['number', 1, 1000000],
        'calendar_first_year': ['whole number', 1900, 2030],
        'calendar_last_year': ['whole number', 2030, 2300],
        'business_days_per_year': ['whole number', 200, 366],
        'icc_first_month': ['month'],
        'icc_weights_month': ['month'],
        'icc_weights_carry_months': ['whole number', 0, 1200],
        'icc_public_run_off': ['choice', 'classes', 'proportional'],
        'icc_max_life_months': ['number', 1, 1200],
        'projection_months': ['whole number', 1, 120],
        'projection_min_months': ['whole number', 3, 1200],
        'projection_min_errors': ['whole number', 1, 1200],
        'projection_range_share': ['number', 0.01, 1],
        'projection_revision_pp': ['number', 0, 10],
        'projection_rival_share': ['number', 0, 1],
        'selic_target_gap_pp': ['number', 0, 5],
        'focus_window_days': ['whole number', 1, 3660],
        'decomposition_depreciation_pct': ['number', 0, 100],
        'icc_contract_all_natures': ['choice', true, false],
        'icc_warn_rate_coverage': ['number', 0, 1],
        'icc_remainder_tolerance': ['number', 0, 1],
        'icc_break_share': ['number', 0, 1000],
        'funding_min_coverage': ['number', 0, 1],
        'scr3050_closing_days': ['whole number', 0, 31],
        'scr_balance_tolerance': ['number', 0, 1000],
        'swap_curve_days': ['whole number', 1, 20000],
        'swap_curve_carry_days': ['whole number', 0, 366],
        'funding_open_term_days': ['whole number', 1, 20000],
        'foreign_funding_days': ['whole number', 1, 20000],
        'tpb_window_months': ['whole number', 1, 120],
        'tpb_fence_ranges': ['number', 0, 1000000],
        'tpb_compound_cdi': ['choice', true, false],
        'tpb_sgs_code': ['whole number', 1, 999999],
        'cosif_document': ['whole number', 4000, 4999],
        'cosif_first_month': ['month'],
        'cosif_identity_tolerance_brl': ['number', 0, 1000000000000],
        'ifdata_tolerance': ['number', 0.000001, 1000],
        'ifdata_min_lender_share': ['number', 0, 1],
        'decomposition_default_basis': ['choice', 'arrears', 'provisions'],
        'decomposition_margin_years': ['whole number', 1, 100],
        'decomposition_min_cosif_coverage': ['number', 0, 1],
        'decomposition_warn_cosif_coverage': ['number', 0, 1],
        'cost_function_source': ['choice', 'estimate', 'unconstrained', 'table_1'],
        'cost_function_floor_share': ['number', 0, 1],
        'cost_function_floor_from': ['whole number', 1988, 2200],
        'cost_function_weigh_by_size': ['choice', true, false],
        'cost_function_resamples': ['whole number', 0, 100000],
        'cost_function_confidence': ['number', 0.01, 0.999],
        'cost_function_years': ['whole numbers', 1988, 2200],
        'cost_function_min_banks': ['whole number', 0, 100000],
        'cost_function_macro_segments': ['words', 'b1', 'b2', 'b3', 'b3c', 'b3s', 'b4', 'n1', 'n2', 'n3', 'n4'],
        'cost_function_max_deposit_price': ['number', 0.01, 1000000000],
        'bank_spread_sgs_codes': ['whole numbers', 1, 999999],
        'bank_spread_max_income_pct_aa': ['number', 1, 1000000],
        'bank_min_credit_share': ['number', 0, 1],
        'bank_exchange_swing_pp': ['number', 0, 5],
        'bank_peer_fence': ['number', 0, 5],
        'bank_min_own_rate_share': ['number', 0, 1],
        'bank_max_product_gap': ['number', 0, 1],
        'bank_mix_factor': ['number', 1, 1000],
        'bank_spread_default_term_months': ['number', 0.01, 600],
        'bank_spread_fence_ranges': ['number', 0, 1000000],
        'creditrisk_convention': ['choice', 'fine', 'csfb'],
        'creditrisk_scale': ['choice', 'seed', 'observed', 'history'],
        'history_min_defaults': ['whole number', 0, 100000],
        'creditrisk_confidences': ['numbers', 0.01, 0.999999],
        'creditrisk_contribution_confidence': ['number', 0.01, 0.999999],
        'creditrisk_max_portfolios': ['whole number', 1, 1000000],
        'creditrisk_max_stressed': ['whole number', 1, 10000000],
        'history_miss_factor': ['number', 1, 1000],
        'creditrisk_grid_points': ['whole number', 16, 16777216],
        'creditrisk_loss_unit_brl': ['number', 0, 1000000000000],
        'creditrisk_min_decembers': ['whole number', 3, 100],
        'creditrisk_modality_correlation': ['number', 0, 1],
        'default_horizon_months': ['whole number', 1, 120],
        'late_from_days': ['whole number', 1, 90],
        'loss_warn_share': ['number', 0, 1],
        'book_min_balance_brl': ['number', 0.01, 1000000],
        'bridge_drawing_share': ['number', 0, 1000],
        'rate_card_terms': ['whole numbers', 1, 600],
        'quote_curve_days': ['whole number', 0, 36600],
        'quote_capital_warn_share': ['number', 0, 1],
        'flag_min_share': ['number', 0, 1],
        'revision_notice_pp': ['number', 0, 100],
    }) }}
{% endmacro %}

{# Runs while dbt parses the project, and so before anything is built. No catalogue can be read that early, so this
   refusal alone has its two languages here. #}
{% macro check_vars() %}
    {% set allowed = allowed_vars() %}
    {% for name, rule in allowed.items() if not is_allowed(var(name), rule[0], rule[1:]) %}
        {% set in_portuguese = env_var('CUSTO_LANGUAGE', '').lower().startswith('pt') %}
        {% set refusal = 'A variável {} é {}, mas deve ser {}.' if in_portuguese
            else 'The var {} is {}, but must be {}.' %}
        {% do exceptions.raise_compiler_error(
            refusal.format(name, var(name), describe_rule(rule[0], rule[1:], in_portuguese))
        ) %}
    {% endfor %}
    {% for name in invocation_args_dict.get('vars', {}) if execute and name not in allowed %}
        {% do exceptions.warn('There is no var ' ~ name ~ ', so it changes nothing; docs/settings.md lists them.') %}
    {% endfor %}
{% endmacro %}

{% macro is_allowed(value, kind, bounds) %}
    {% set text = value | string %}
    {% if kind in ['numbers', 'whole numbers', 'buckets'] %}
        {% if value is string or value is mapping or value is not iterable %} {{ return(false) }} {% endif %}
        {% for item in value if not is_allowed(item, kind[:-1], bounds) %} {{ return(false) }} {% endfor %}
        {{ return(kind != 'buckets' or (value and value | unique | list | length == value | length)) }}
    {% elif kind == 'bucket' %}
        {{ return(modules.re.fullmatch('[2468]0|1[1-9]0|165|175|199|2[1-9]0|2[045]5|3[123]0', text)) }}
    {% elif kind == 'choice' %}
        {{ return((text | lower if bounds[0] is boolean else text) in bounds | map('lower')) }}
    {% elif kind == 'words' %}
        {{ return(value is string and value.split() and not value.split() | reject('in', bounds) | list) }}
    {% elif kind == 'day' %}
        {% set found = modules.re.fullmatch('(20[0-9]{2})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])', text) %}
        {% set lengths = [31, 28 if not found or found[1] | int % 4 else 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31] %}
        {{ return(text == 'today' or (found and found[3] | int <= lengths[found[2] | int - 1])) }}
    {% elif kind == 'month' %}
        {{ return(modules.re.fullmatch('[12][0-9]{3}-(0[1-9]|1[0-2])-01', text)) }}
    {% endif %}
    {% set pattern = '[0-9]+' if kind == 'whole number' else '[0-9]*[.]?[0-9]+([eE][-+]?[0-9]+)?' %}
    {{ return(modules.re.fullmatch(pattern, text) and bounds[0] <= text | float <= bounds[1]) }}
{% endmacro %}

{% macro describe_rule(kind, bounds, in_portuguese=false) %}
    {% set texts = {
        'choice': [bounds | map('lower') | join(' or '), bounds | map('lower') | join(' ou ')],
        'words': ['some of {all}, with spaces between them', 'alguns de {all}, separados por espaços'],
        'month': ['the first day of a month, as 2013-01-01', 'o primeiro dia de um mês, como 2013-01-01'],
        'day': ['today, or a day from 2000 to 2099, as 2027-01-04', 'today, ou um dia de 2000 a 2099, como 2027-01-04'],
        'buckets': [
            'a list of different 3040 buckets, as [110, 120]',
            'uma lista de vencimentos distintos do 3040, como [110, 120]',
        ],
        'number': ['a number from {} to {}', 'um número de {} a {}'],
        'whole number': ['a whole number from {} to {}', 'um número inteiro de {} a {}'],
        'numbers': ['a list of numbers from {} to {}', 'uma lista de números de {} a {}'],
        'whole numbers': ['a list of whole numbers from {} to {}', 'uma lista de números inteiros de {} a {}'],
    }[kind] %}
    {{ return(texts[1 if in_portuguese else 0].format(*bounds, all=bounds | join(' '))) }}
{% endmacro %}
