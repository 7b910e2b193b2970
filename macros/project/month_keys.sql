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
   each parent: a view by its definition, a monthly table by its keys, and a small table by its rows of that month. #}
{% macro wanted_month_keys(meta) %}
    {% set filings = relation_of('model.custo_credito.stg_scr3040__filings') %}
    with inputs (reference_month, months_ahead, content) as (
        select reference_month, {{ meta.get('months_ahead', 0) }}, document_id || landed_by
        from {{ filings }} where is_current
        union all
        select null, 0, '{{ local_md5(sql) }}' || version()
        {% for id in model.depends_on.nodes %}
            {% set parent = relation_of(id) %}
            {% set kind = graph.nodes[id].config.materialized %}
            union all
            {% if kind == 'view' %}
                {# DuckDB spells a type's alias out once the view has been stored. #}
                select null, 0, replace(sql, 'AS string', 'AS VARCHAR') from duckdb_views()
                where view_name = '{{ parent.identifier }}'
            {% elif kind == 'operation_grain' %}
                select reference_month, {{ meta.get('months_ahead', 0) }}, month_key from {{ month_keys_of(parent) }}
            {% else %}
                {% set columns = adapter.get_columns_in_relation(parent) | map(attribute='name') %}
                {% set month = 'reference_month' if 'reference_month' in columns else 'null' %}
                select {{ month }}, 0, cast(parent as text) from {{ parent }} as parent
            {% endif %}
        {% endfor %}
    )
    select months.reference_month, md5(string_agg(inputs.content, '|' order by inputs.content)) as month_key
    from (select distinct reference_month from {{ relation_of('model.custo_credito.' ~ meta.months) }}) as months
    inner join inputs
        on inputs.reference_month is null
            or date_diff('month', months.reference_month, inputs.reference_month) between 0 and inputs.months_ahead
    group by months.reference_month
{% endmacro %}

{% macro stored_rows() %}
    select reference_month, count(*) || ' ' || sum(hash(stored)) as stored_rows from {{ this }} as stored group by all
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
