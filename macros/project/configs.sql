{# What our materializations do with the configs that a user may add to a model or a seed. #}
{% macro begin_with_hooks() %}
    {% do run_hooks_outside_transaction(pre_hooks) %}
    {% do run_hooks(pre_hooks) %}
{% endmacro %}

{% macro commit_with_hooks() %}
    {% do run_hooks(post_hooks) %}
    {% do adapter.commit() %}
    {% do run_hooks_outside_transaction(post_hooks) %}
{% endmacro %}

{# dbt's own macro starts these with a `commit`, which DuckDB refuses when no transaction is open. #}
{% macro run_hooks_outside_transaction(hooks) %}
    {% for hook in hooks if not hook.transaction and render(hook.sql) | trim %}
        {% call statement(auto_begin=false) %} {{ render(hook.sql) }} {% endcall %}
    {% endfor %}
{% endmacro %}

{% macro constraint_types() %}
    {% set of_columns = model.columns.values() | map(attribute='constraints') | sum(start=[]) %}
    {{ return((model.get('constraints', []) + of_columns) | map(attribute='type') | list) }}
{% endmacro %}

{% macro refuse_unsupported_configs() %}
    {% set constraints = constraint_types() %}
    {% set is_monthly = config.get('materialized') == 'operation_grain' %}
    {% for is_set, what, why in [
        (config.get('grants'), 'grants', 'DuckDB has no users; grant in PostgreSQL, after `custo export --to`'),
        ('foreign_key' in constraints, 'a foreign key', 'DuckDB could not replace the other table in the next build'),
        (is_monthly and (config.get('indexes') or config.get('contract').enforced or config.get('sql_header')),
            'indexes, a contract or an sql_header', 'an operation_grain table is kept from one build to the next'),
        (constraints and not config.get('contract').enforced, 'constraints', 'they need an enforced contract'),
    ] if is_set %}
        {% do exceptions.raise_compiler_error(model.name ~ ' cannot have ' ~ what ~ ': ' ~ why ~ '.') %}
    {% endfor %}
{% endmacro %}
