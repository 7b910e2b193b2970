{# Runs when dbt ends. Only a whole `dbt build` without a failure replaces the published copy, or one for which
   `custo build` has found that the rest is up to date. That command prints the headline itself. #}
{% macro finish_build(results) %}
    {% if execute and flags.WHICH == 'build' %}
        {% set failed = results | selectattr('status', 'in', ['error', 'fail', 'skipped', 'runtime error']) | list %}
        {% set built = results | map(attribute='node.unique_id') | list %}
        {% set unbuilt = graph.nodes.values() | selectattr('resource_type', 'equalto', 'model')
            | rejectattr('unique_id', 'in', built) | list %}
        {% if failed or (unbuilt and not env_var('CUSTO_REST_IS_CURRENT', '')) or flags.EMPTY or flags.SAMPLE %}
            {{ log('Not published, as the build ' ~ ('failed' if failed else 'was partial')
                ~ '. The last published copy stands.', info=true) }}
        {% else %}
            {{ drop_retired_steps() }}
            {{ log('Publishing the marts.', info=true) }}
            {{ log('Published to ' ~ run_query('select custo_publish()')[0][0], info=true) }}
            {% if not env_var('CUSTO_REST_IS_CURRENT', '') %}
                {{ log('\n' ~ run_query('select custo_headline()')[0][0], info=true) }}
            {% endif %}
        {% endif %}
    {% endif %}
{% endmacro %}

{# What an earlier release built and this one does not. It would go stale, and may hold borrowers' data. #}
{% macro drop_retired_steps() %}
    {% set current = graph.nodes.values() | map(attribute='name') | list
        + graph.sources.values() | map(attribute='identifier') | list %}
    {% set query %}
        select format('drop {} {}."{}"', if(table_type = 'VIEW', 'view', 'table'), table_schema, table_name)
        from information_schema.tables
        where regexp_matches(table_schema || '.' || table_name, '^(raw.raw|staging.stg|intermediate.int)_.+__')
            and replace(table_name, '__month_keys', '') not in {{ current }}
    {% endset %}
    {% for row in run_query(query) %} {% do run_query(row[0]) %} {% endfor %}
{% endmacro %}
