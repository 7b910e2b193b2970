{# What remains of a safra, before normalising, `age` months after it was granted. `safra` and `month` are rows of
   int_icc__public_safras: the safra's own and the month in which it is weighed. Ours; docs/icc.md has the shapes. #}
{% macro safra_remainder(safra, month, age) -%}
    case {{ month }}.run_off
        when 'instalment'
            then {{ safra }}.granted_brl * exp(-pi() / 4 * power(({{ age }}) / ({{ month }}.life_months - 0.5), 2))
        when 'geometric' then {{ safra }}.granted_brl * power(1 - 1 / {{ month }}.life_months, {{ age }})
        else {{ safra }}.entry_share * exp({{ month }}.log_survival - {{ safra }}.log_survival)
    end
{%- endmacro %}

{# The logarithm of what a new safra leaves of the older ones. A share of one leaves nothing that a double can hold. #}
{% macro log_survival(entry_share) -%}
    case when {{ entry_share }} < 1 then ln(1 - {{ entry_share }}) else -800 end
{%- endmacro %}

{# Selic's monthly changes summed over lags 0 to 2, 3 to 5 and 6 to 11, over a window of successive months. #}
{% macro selic_changes(selic, months) -%}
    {{ selic }} - lag({{ selic }}, 3) over {{ months }} as recent_pp,
    lag({{ selic }}, 3) over {{ months }} - lag({{ selic }}, 6) over {{ months }} as middle_pp,
    lag({{ selic }}, 6) over {{ months }} - lag({{ selic }}, 12) over {{ months }} as distant_pp
{%- endmacro %}

{# Least squares on three variables, by Cramer's rule. It reads the sums of products aa, ab, ac, bb, bc and cc, and
   those with the dependent variable, ya, yb and yc. The slopes are NULL if the variables are collinear. #}
{% macro three_slopes() -%}
    aa * (bb * cc - bc * bc) - ab * (ab * cc - bc * ac) + ac * (ab * bc - bb * ac) as determinant,
    case when determinant > 1e-9 * aa * bb * cc then determinant end as divisor,
    (ya * (bb * cc - bc * bc) - ab * (yb * cc - bc * yc) + ac * (yb * bc - bb * yc)) / divisor as recent_slope,
    (aa * (yb * cc - bc * yc) - ya * (ab * cc - bc * ac) + ac * (ab * yc - yb * ac)) / divisor as middle_slope,
    (aa * (bb * yc - yb * bc) - ab * (ab * yc - yb * ac) + ya * (ab * bc - bb * ac)) / divisor as distant_slope
{%- endmacro %}

{# What a path of Selic adds, by those slopes. #}
{% macro passed_through(slopes, paths) -%}
    ({{ slopes }}.recent_slope * {{ paths }}.recent_pp + {{ slopes }}.middle_slope * {{ paths }}.middle_pp
        + {{ slopes }}.distant_slope * {{ paths }}.distant_pp)
{%- endmacro %}
