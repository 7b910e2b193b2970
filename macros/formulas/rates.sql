{# Percent a month to percent a year, compounded. #}
{% macro annualise(pct_am, months=12) -%}
    100 * (power(1 + ({{ pct_am }}) / 100, {{ months }}) - 1)
{%- endmacro %}

{# Percent a year to percent a month, compounded. #}
{% macro monthly(pct_aa, months=12) -%}
    100 * (power(1 + ({{ pct_aa }}) / 100, 1e0 / {{ months }}) - 1)
{%- endmacro %}

{# One percentage on top of another. #}
{% macro compound(first_pct, second_pct) -%}
    100 * ((1 + ({{ first_pct }}) / 100) * (1 + ({{ second_pct }}) / 100) - 1)
{%- endmacro %}

{# A percentage of an index, such as 120% of the CDI. It applies to the rate of one business day. #}
{% macro percent_of_index(index_pct_aa, percent) -%}
    {%- set days = var('business_days_per_year') -%}
    100 * (power(1 + {{ percent }} / 100 * (power(1 + {{ index_pct_aa }} / 100, 1e0 / {{ days }}) - 1), {{ days }}) - 1)
{%- endmacro %}

{# Whether a rate could be real. NULL for a missing one. #}
{% macro is_possible_rate(pct_aa) -%}
    ({{ pct_aa }} > -100 and {{ pct_aa }} <= {{ var('max_rate_pct_aa') }})
{%- endmacro %}

{# The annual funding cost, where it is known for enough of the balance to stand for the whole. #}
{% macro covered_funding() -%}
    case when funding_coverage >= {{ var('funding_min_coverage') }} then {{ annualise('funding_pct_am') }} end
{%- endmacro %}

{# One where the index is our fallback, and else zero. #}
{% macro is_fallback(index_basis) -%}
    case when {{ index_basis }} = 'trailing_year' then 1 else 0 end
{%- endmacro %}
