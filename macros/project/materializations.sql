{% materialization operation_grain, adapter='duckdb' %}
    {{ return(build_operation_grain()) }}
{% endmaterialization %}

{% materialization operation_grain, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}

{# DuckDB replaces a table atomically in one statement. The adapter's own materializations take a dozen, to suit other
   catalogs, and dbt spends longer on each statement than most of our models take to run. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = this.incorporate(type='table') %}
    {% set existing = load_cached_relation(this) %}
    {% if existing and not existing.is_table %} {% do adapter.drop_relation(existing) %} {% endif %}
    {% if pre_hooks %} {% do run_hooks(pre_hooks) %} {% do adapter.commit() %} {% endif %}
    {% if config.get('contract').enforced %} {% do get_assert_columns_equivalent(sql) %} {% endif %}
    {% call statement('main', language=model.language, auto_begin=false) -%}
        {{- python_table(relation) if model.language == 'python' else replace_table(relation, sql) -}}
    {%- endcall %}
    {% if post_hooks %} {% do run_hooks(post_hooks) %} {% do adapter.commit() %} {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{% materialization seed, adapter='duckdb' %}
    {% set relation = this.incorporate(type='table') %}
    {% set path = adapter.get_seed_file_path(model) | replace("'", "''") | replace('[', '[[]') %}
    {% set rows %}
        from read_csv('{{ path }}', header=true, delim=',', quote='"', types={{ config.get('column_types') }})
    {% endset %}
    {% call statement('main', auto_begin=false) %} {{ replace_table(relation, rows) }} {% endcall %}
    {% do store_result('agate_table', response='OK') %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
