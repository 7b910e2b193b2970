{# Whether the input folder is the synthetic sample. Every mart carries it. #}
{% macro is_synthetic() -%}
    (select provenance.is_synthetic from {{ ref('stg_inputs__provenance') }} as provenance)
{%- endmacro %}
