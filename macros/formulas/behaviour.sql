{# One end of Wilson's 95% interval for a share of `count` in `total`. `side` is -1 for the low end, 1 for the high. #}
{% macro wilson(count, total, side) -%}
    least(1, greatest(0, (
        {{ count }} + 1.920729 + {{ side }} * 1.959964 * sqrt({{ count }} * (1 - {{ count }} / nullif({{ total }}, 0))
        + 0.960365)
    ) / ({{ total }} + 3.841459))) * {{ total }} / nullif({{ total }}, 0)
{%- endmacro %}

{# The share of loans to which something happens in a year, from the share to which it happens in a month. #}
{% macro in_a_year(monthly_share) -%}
    (1 - power(1 - {{ monthly_share }}, 12))
{%- endmacro %}

{# Whether an exit of this kind leaves nothing owed. #}
{% macro is_settled(exit_kind) -%}
    coalesce({{ exit_kind }} in ('paid', 'prepaid', 'ported', 'collateral'), false)
{%- endmacro %}
