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
