{# Every model and seed states its key in its YAML:

   meta.grain               the columns that tell its rows apart
   meta.nullable            those of them that may be NULL
   meta.checked_in_a_build  for a table with a row for each loan, the rows that a build checks; `dbt test` checks all #}
{% macro rows_off_grain(relation, meta) -%}
    {%- set rows = meta.get('checked_in_a_build', 'true') if flags.WHICH != 'test' else 'true' -%}
    {{ test_unique_key('(from ' ~ relation ~ ' where ' ~ rows ~ ')', meta.grain, meta.get('nullable', [])) }}
{%- endmacro %}

{# A statement that fails if the table has a repeated or an empty key. #}
{% macro check_grain(relation) -%}
    {%- set meta = config.get('meta') or {} -%}
    {%- if meta.get('grain') -%}
        select error('{{ relation.identifier }} has a repeated or empty key ({{ meta.grain | join(", ") }}).')
        from ({{ rows_off_grain(relation, meta) }} limit 1);
    {%- endif -%}
{%- endmacro %}

{# Within a generic test `model` is a relation. Here it is the test's own node. #}
{% macro meta_of_tested_model() %}
    {{ return(graph.nodes[model.attached_node].config.meta) }}
{% endmacro %}
