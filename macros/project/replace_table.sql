{# The SQL that makes a table: one transaction that replaces it, checks its grain and comments on it. #}
{% macro replace_table(relation, query) -%}
    begin;
    create or replace table {{ relation }} as (
        {{ query }}
    );
    {{ check_grain(relation) }}
    {% if config.persist_relation_docs() %} {{ comments_on(relation) }} {% endif %}
    commit;
{%- endmacro %}

{# A step or a seed states its key as `meta.grain`, and as `meta.nullable` the columns of the key that may be NULL. It
   is the `unique_key` test that marts have, without the cost of a dbt node for each of two hundred tables. #}
{% macro check_grain(relation) -%}
    {%- set meta = config.get('meta') or {} -%}
    {%- if meta.get('grain') -%}
        select error('{{ relation.identifier }} has a repeated or empty key ({{ meta.grain | join(", ") }}).')
        from ({{ test_unique_key(relation, meta.grain, meta.get('nullable', [])) }} limit 1);
    {%- endif -%}
{%- endmacro %}

{# BI tools show a mart's description and the header of its SQL. #}
{% macro comments_on(relation) %}
    {% set header = modules.re.sub('(?m)^-- ?', '', model.raw_code.partition('\n\n')[0]).replace('\n', ' ') %}
    comment on table {{ relation }} is {{ duckdb_escape_comment(model.description | trim ~ '\n\n' ~ header) }};
    {% for name, column in model.columns.items() %}
        comment on column {{ relation }}."{{ name }}" is {{ duckdb_escape_comment(column.description) }};
    {% endfor %}
{% endmacro %}

{# dbt-duckdb calls `materialize` with what a Python model returned. This is ours, in place of the adapter's. #}
{% macro python_table(relation) -%}
{{ compiled_code }}

def materialize(rows, session):
    session.register("model_rows", rows)
    session.execute({{ replace_table(relation, 'from model_rows') | tojson }})
    session.unregister("model_rows")
{% endmacro %}
