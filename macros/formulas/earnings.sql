{# Joins a 3040's contracts to their row of int_pricing__funding. #}
{% macro is_funded_by(loans, lines) -%}
    {{ same_values(loans, lines, ['reference_month']) }}
    {%- for key in [
        'institution', 'modality_key', 'safra_number', 'index_code', 'index_percent', 'currency_code', 'term_class'
    ] %} and {{ loans }}.{{ key }} = {{ lines }}.{{ key }}{% endfor %}
{%- endmacro %}

{# Two columns: a contract's monthly rate, with its index, and its monthly funding, which pricing/ may have typed. #}
{% macro rate_and_funding(fixed_pct_am, typed_pct_am, lines) -%}
    case when {{ lines }}.is_interest_free then 0 else {{ compound(fixed_pct_am, lines ~ '.index_pct_am') }} end
        as rate_pct_am,
    case when {{ lines }}.is_interest_free then 0 else coalesce({{ typed_pct_am }}, {{ lines }}.funding_pct_am) end
        as funding_pct_am
{%- endmacro %}

{# What a contract earns in a year over its funding. #}
{% macro earned() -%}
    12 * (rate_pct_am - funding_pct_am) / 100 * performing_brl
{%- endmacro %}
