{# The operation_grain materialization's bookkeeping: for each month of a model, a hash of all that it came from,
   and one of the rows that were stored. #}
{% macro month_keys_of(relation) %}
    {{ return(relation.incorporate(path={'identifier': relation.identifier ~ '__month_keys'})) }}
{% endmacro %}

{% macro month_keys_exist(month_keys) %}
    {% set columns = adapter.get_columns_in_relation(month_keys) if load_cached_relation(month_keys) else [] %}
    {{ return(columns | map(attribute='name') | list == ['reference_month', 'month_key', 'stored_rows']) }}
{% endmacro %}

{# A month's key covers its filings and the code that landed them, DuckDB's version, the model's SQL with its vars, and
   all that it reads: a view by its definition and by what that reads, a monthly table by its keys, and a small table by
   its rows of that month. #}
{% macro wanted_month_keys(meta) %}
    {% set filings = 'model.custo_credito.stg_scr3040__filings' %}
    {% set ahead = meta.get('months_ahead', 0) %}
    with inputs (reference_month, months_ahead, content) as (
        select reference_month, {{ ahead }}, document_id || landed_by from {{ relation_of(filings) }} where is_current
        union all
        select null, 0, '{{ local_md5(sql) }}' || version()
        {% for id in read_by(model) | unique if id != filings %}
            {% set parent = relation_of(id) %}
            {% set kind = graph.nodes[id].config.materialized %}
            union all
            {% if kind == 'view' %}
                {# DuckDB spells a type's alias out once the view has been stored. #}
                select null, 0, replace(sql, 'AS string', 'AS VARCHAR') from duckdb_views()
                where view_name = '{{ parent.identifier }}'
            {% elif kind == 'operation_grain' %}
                select reference_month, {{ ahead }}, month_key from {{ month_keys_of(parent) }}
            {% else %}
                {% set columns = adapter.get_columns_in_relation(parent) | map(attribute='name') | list %}
                select
                    {{ 'reference_month' if 'reference_month' in columns else 'null' }}, 0,
                    '{{ parent.identifier }} ' || sum(md5_number_lower(cast(parent as text)))
                from {{ parent }} as parent
                {{ 'where reference_month is not null group by 1' if 'reference_month' in columns }}
            {% endif %}
        {% endfor %}
    )
    select months.reference_month, md5(string_agg(inputs.content, '|' order by inputs.content)) as month_key
    from ({{ months_of(meta) }}) as months
    inner join inputs
        on inputs.reference_month is null
            or inputs.reference_month between months.since and months.reference_month + to_months(inputs.months_ahead)
    group by months.reference_month
{% endmacro %}

{# The months that a model has, each with the earliest that it reads. #}
{% macro months_of(meta) %}
    select
        reference_month,
        coalesce(min({{ 'previous' if meta.get('reads_previous') else 'reference' }}_month), reference_month) as since
    from {{ relation_of('model.custo_credito.' ~ meta.months) }}
    group by reference_month
{% endmacro %}

{# A node's parents, and those of the views among them. The filings stand for what was landed. #}
{% macro read_by(node) %}
    {% set found = [] %}
    {% for id in node.depends_on.nodes if id in graph.nodes and graph.nodes[id].schema != 'raw' %}
        {% do found.append(id) %}
        {% if graph.nodes[id].config.materialized == 'view' %}
            {% do found.extend(read_by(graph.nodes[id])) %}
        {% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{% macro stored_rows(months='true') %}
    select reference_month, count(*) || ' ' || sum(hash(stored)) as stored_rows from {{ this }} as stored
    where {{ months }}
    group by all
{% endmacro %}

{# Every month that is stored or wanted. It is stale if what it came from has changed, or if its rows are no longer
   those that were stored. One that is no longer wanted is stale too, and recomputes to no rows. #}
{% macro stale_months(month_keys, meta) %}
    select
        reference_month,
        (wanted.month_key, found.stored_rows) is distinct from (recorded.month_key, recorded.stored_rows) as is_stale
    from ({{ wanted_month_keys(meta) }}) as wanted
    full join {{ month_keys }} as recorded using (reference_month)
    full join ({{ stored_rows() }}) as found using (reference_month)
{% endmacro %}

{% macro relation_of(id) %}
    {{ return(this.incorporate(path={'schema': graph.nodes[id].schema, 'identifier': graph.nodes[id].alias})) }}
{% endmacro %}
