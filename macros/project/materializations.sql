{% materialization operation_grain, adapter='duckdb' %}
    {{ return(build_operation_grain()) }}
{% endmaterialization %}

{% materialization operation_grain, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}

{# These two replace dbt's own. DuckDB replaces a table atomically in one statement, where the adapter takes a dozen to
   suit other catalogs, and dbt spends longer on each statement than most of our models take to run.
   docs/dbt.md says which configs they honour. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set statements = begin_table(sql if model.language == 'sql' else 'from model_rows') %}
    {% call statement('main', language=model.language, auto_begin=pre_hooks or post_hooks) -%}
        {{- python_table(statements) if model.language == 'python' else statements -}}
    {%- endcall %}
    {{ return(end_table()) }}
{% endmaterialization %}

{% materialization seed, adapter='duckdb' %}
    {% set path = adapter.get_seed_file_path(model) | replace("'", "''") | replace('[', '[[]') %}
    {% set rows %}
        from read_csv(
            '{{ path }}', header=true, delim='{{ config.get("delimiter") }}', quote='"'
            {%- if config.get('meta').get('has_short_rows') %}, null_padding=true{% endif %}
            {%- if config.get('column_types') %}, types={{ config.get('column_types') }}{% endif %}
        )
    {% endset %}
    {% set statements = begin_table(rows) %}
    {% call statement('main', auto_begin=pre_hooks or post_hooks) %} {{ statements }} {% endcall %}
    {% do store_result('agate_table', response='OK') %}
    {{ return(end_table()) }}
{% endmaterialization %}
