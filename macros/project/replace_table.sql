{# The code that the table materialization runs: Python or SQL, with a mart's contract checked first. #}
{% macro replace_table(relation) -%}
    {%- if model.language == 'python' -%}
        {{ py_write_table(false, relation, compiled_code, table_options='')
            | replace('con.execute("create table ', 'con.execute("create or replace table ') }}
    {%- else -%}
        {% if config.get('contract').enforced %} {% do get_assert_columns_equivalent(sql) %} {% endif %}
        create or replace table {{ relation }} as (
            {{ sql }}
        );
        {% if config.persist_relation_docs() %} {{ comments_on(relation) }} {% endif %}
    {%- endif -%}
{%- endmacro %}

{% macro comments_on(relation) %}
    comment on table {{ relation }} is {{ duckdb_escape_comment(model.description) }};
    {% for name, column in model.columns.items() %}
        comment on column {{ relation }}."{{ name }}" is {{ duckdb_escape_comment(column.description) }};
    {% endfor %}
{% endmacro %}
