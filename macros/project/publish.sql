{# Runs when dbt ends. Only a whole `dbt build` without a failure replaces the published copy. #}
{% macro finish_build(results) %}
    {% if execute and flags.WHICH == 'build' %}
        {% set failed = results | selectattr('status', 'in', ['error', 'fail', 'skipped', 'runtime error']) | list %}
        {% set built = results | map(attribute='node.unique_id') | list %}
        {% set unbuilt = graph.nodes.values() | selectattr('resource_type', 'equalto', 'model')
            | rejectattr('unique_id', 'in', built) | list %}
        {% if 'model.custo_credito.input_problems' in built and not failed %}
            {{ summarise_warnings() }}
        {% endif %}
        {% if failed or unbuilt or flags.EMPTY or flags.SAMPLE %}
            {{ log('Not published, as the build ' ~ ('failed' if failed else 'was partial')
                ~ '. The last published copy stands.', info=true) }}
        {% else %}
            {{ log('Published to ' ~ run_query('select custo_publish()')[0][0], info=true) }}
        {% endif %}
    {% endif %}
{% endmacro %}

{% macro summarise_warnings() %}
    {% set query %}
        select format('{:>6} {} in {}/', count(*), problem, source)
        from marts.input_problems
        where severity = 'warning'
        group by source, problem
        order by source, problem
    {% endset %}
    {% for row in run_query(query) %}
        {% if loop.first %}
            {{ log('Warnings about the inputs; marts.input_problems has each with its place and reais:', info=true) }}
        {% endif %}
        {{ log(row[0], info=true) }}
    {% endfor %}
{% endmacro %}
