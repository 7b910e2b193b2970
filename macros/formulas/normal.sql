{# The standard normal distribution function, to 1e-7. Abramowitz and Stegun, formula 26.2.17. #}
{% macro normal_cdf(x) -%}
    {%- set t = '(1 / (1 + 0.2316419 * abs(' ~ x ~ ')))' -%}
    (0.5 + sign({{ x }}) * (0.5 - {{ normal_density(x) }} * {{ t }} * (0.31938153 + {{ t }}
        * (-0.356563782 + {{ t }} * (1.781477937 + {{ t }} * (-1.821255978 + {{ t }} * 1.330274429))))))
{%- endmacro %}

{% macro normal_density(x) -%}
    (exp(-power({{ x }}, 2) / 2) / sqrt(2 * pi()))
{%- endmacro %}

{# Its inverse, to 5e-4. Abramowitz and Stegun, formula 26.2.23. #}
{% macro rough_normal_quantile(p) -%}
    {%- set t = 'sqrt(-2 * ln(least(' ~ p ~ ', 1 - ' ~ p ~ ')))' -%}
    (sign({{ p }} - 0.5) * ({{ t }} - (2.515517 + {{ t }} * (0.802853 + {{ t }} * 0.010328))
        / (1 + {{ t }} * (1.432788 + {{ t }} * (0.189269 + {{ t }} * 0.001308)))))
{%- endmacro %}

{# A step of Newton's method from a rough quantile. #}
{% macro refined_normal_quantile(rough, p) -%}
    ({{ rough }} - ({{ normal_cdf(rough) }} - {{ p }}) / {{ normal_density(rough) }})
{%- endmacro %}
