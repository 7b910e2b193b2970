{% materialization operation_grain, adapter='duckdb' %}
    {{ return(build_operation_grain()) }}
{% endmaterialization %}

{% materialization operation_grain, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}

{# DuckDB replaces a table atomically in one statement. The adapter's own materialization takes a dozen, to suit other
   catalogs, and dbt spends longer on each statement than most of our models take to run. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = this.incorporate(type='table') %}
    {% set existing = load_cached_relation(this) %}
    {% if existing and not existing.is_table %} {% do adapter.drop_relation(existing) %} {% endif %}
    {% if pre_hooks %} {% do run_hooks(pre_hooks) %} {% endif %}
    {% call statement('main', language=model.language) -%}
        {{- replace_table(relation) -}}
    {%- endcall %}
    {% if post_hooks %} {% do run_hooks(post_hooks) %} {% endif %}
    {% do adapter.commit() %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
