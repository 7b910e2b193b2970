{# The rate at `days` business days on a span of int_curves__spans. Flat-forward: du ln(1 + r) is linear in du. #}
{% macro flat_forward(span, days) -%}
    case
        when {{ days }} in ({{ span }}.to_business_days, 0) then {{ span }}.to_rate_pct_aa
        else 100 * (exp((
            {{ span }}.from_log + ({{ span }}.to_log - {{ span }}.from_log) * ({{ days }} - {{ span }}.from_business_days)
            / nullif({{ span }}.to_business_days - {{ span }}.from_business_days, 0)
        ) / {{ days }}) - 1)
    end
{%- endmacro %}

{# A term in whole days. Ours: revolving and open-ended credit is priced at `funding_open_term_days`. #}
{% macro pricing_term(days, is_revolving) -%}
    cast(case
        when {{ is_revolving }} or coalesce({{ days }}, 0) < 1 then {{ var('funding_open_term_days') }}
        else round(round({{ days }}, 6))
    end as integer)
{%- endmacro %}

{# A join to int_icc__line_funding. #}
{% macro same_pricing(lines, prices) -%}
    {{ same_values(lines, prices, ['pricing_month', 'credit_line', 'index_name', 'term_days']) }}
{%- endmacro %}
