{# Runs the hooks that come first, and gives the SQL that replaces the table. Hooks share its transaction, so one that
   fails leaves the old table. Without hooks, the whole transaction goes to DuckDB in one call. #}
{% macro begin_table(query) %}
    {% do refuse_unsupported_configs() %}
    {% set existing = load_cached_relation(this) %}
    {% if config.get('contract').enforced %} {% do get_assert_columns_equivalent(query) %} {% endif %}
    {% if pre_hooks %} {% do begin_with_hooks() %} {% endif %}
    {% set statements %}
        {{ config.get('sql_header') or '' }}
        {{ 'begin;' if not (pre_hooks or post_hooks) }}
        {% if existing and not existing.is_table %} drop {{ existing.type }} {{ existing }}; {% endif %}
        {{ replace_table(this, query) }}
        {{ 'commit;' if not (pre_hooks or post_hooks) }}
    {% endset %}
    {{ return(statements) }}
{% endmacro %}

{% macro end_table() %}
    {% if pre_hooks or post_hooks %} {% do commit_with_hooks() %} {% endif %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmacro %}

{# The SQL that makes a table with its constraints and indexes, checks its grain and comments on it. #}
{% macro replace_table(relation, query) -%}
    {% if config.get('contract').enforced and constraint_types() %}
        create or replace table {{ relation }} {{ get_table_columns_and_constraints() }};
        insert into {{ relation }} by name
    {% else %}
        create or replace table {{ relation }} as
    {% endif %}
    (
        {{ query }}
    );
    {{ check_grain(relation) }}
    {% for index in config.get('indexes') or [] %} {{ get_create_index_sql(relation, index) }} {% endfor %}
    {{ comments_on(relation) }}
{%- endmacro %}

{# BI tools show a mart's description and the header of its SQL. #}
{% macro comments_on(relation) %}
    {% if config.persist_relation_docs() %}
        {% set lines = modules.re.match('(--.*\n)*', model.raw_code)[0] %}
        {% set header = modules.re.sub('(?m)^-- ?', '', lines).replace('\n', ' ') %}
        {% set comment = (model.description | trim ~ '\n\n' ~ header) | trim %}
        comment on table {{ relation }} is {{ duckdb_escape_comment(comment) }};
    {% endif %}
    {% for name, column in model.columns.items() if config.persist_column_docs() %}
        comment on column {{ relation }}."{{ name }}" is {{ duckdb_escape_comment(column.description) }};
    {% endfor %}
{% endmacro %}

{# dbt-duckdb calls `materialize` with what a Python model returned. This is ours, in place of the adapter's. #}
{% macro python_table(statements) -%}
{{ compiled_code }}

def materialize(rows, session):
    session.register("model_rows", rows)
    session.execute({{ statements | tojson }})
    session.unregister("model_rows")
    session.execute("drop table if exists temp.spool")
{% endmacro %}
