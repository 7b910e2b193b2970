{# A table that keeps each month until something that the month depends on changes. The model's SQL knows nothing of
   this: it is filtered from outside, a batch of months at a time.

   meta.months          the model whose months this one has; without it, the table is rebuilt whole
   meta.months_ahead    how many later months of the filings and of its operation-grain parents a month reads
   meta.reads_previous  whether a month also reads the filing before it, the `previous_month` of meta.months #}
{% macro build_operation_grain() %}
    {% do refuse_unsupported_configs() %}
    {% do begin_with_hooks() %}
    {% set existing = load_cached_relation(this) %}
    {% set meta = config.get('meta') %}
    {% set from_spark = env_var('CUSTO_SPARK_TABLES', '') %}
    {% set month_keys = month_keys_of(this) %}
    {% set is_monthly = 'months' in meta and not from_spark %}
    {% set relation = this.incorporate(type='view' if from_spark and meta.get('stays_on_spark') else 'table') %}
    {% set has_months = is_monthly and existing and existing.is_table and not should_full_refresh()
        and 'reference_month' in adapter.get_columns_in_relation(this) | map(attribute='name') %}
    {% set months = run_query(stale_months(month_keys, meta)) if has_months and month_keys_exist(month_keys) else [] %}
    {% set stale = months | selectattr('is_stale') | map(attribute='reference_month') | list %}
    {% set keeps_some = stale | length < months | length and none not in stale %}
    {% set batches = batches_of_months(meta, stale if keeps_some else none) if is_monthly else [] %}

    {# One transaction, so that the rows and their keys never disagree. #}
    {% call statement('main') %}
        {% if keeps_some %}
            {% for month in stale %} delete from {{ relation }} where reference_month = date '{{ month }}'; {% endfor %}
        {% else %}
            {% if existing %} drop {{ existing.type }} {{ existing }}; {% endif %}
            create {{ relation.type }} {{ relation }} as
            {% if from_spark %}
                from '{{ from_spark | replace("'", "''") }}/{{ this.schema }}.db/{{ this.name }}/*.parquet'
            {% elif batches | length > 1 %}
                {{ rows_of_months(meta, batches[0]) }}
            {% else %}
                {{ sql }}
            {% endif %};
        {% endif %}
        {% for batch in batches[0 if keeps_some else 1:] %}
            insert into {{ relation }} {{ rows_of_months(meta, batch) }};
        {% endfor %}
        {% if not from_spark %} {{ check_grain(relation) }} {% endif %}
        {% if relation.is_table %} {{ comments_on(relation) }} {% endif %}
        create or replace table {{ month_keys }} as
        {% if is_monthly %}
            from ({{ wanted_month_keys(meta) }}) left join (
                {% if keeps_some %}
                    {% set is_stale = 'reference_month in (' ~ dates(stale) ~ ')' %}
                    select reference_month, stored_rows from {{ month_keys }} where not {{ is_stale }}
                    union all
                {% endif %}
                {{ stored_rows(is_stale if keeps_some else 'true') }}
            ) using (reference_month)
        {% else %}
            select cast(null as date) as reference_month, cast(uuid() as text) as month_key
        {% endif %};
    {% endcall %}
    {% do commit_with_hooks() %}
    {% set extent = stale | length ~ ' of ' ~ months | length ~ ' months' if keeps_some else 'whole' %}
    {% do store_raw_result('main', message='recomputed ' ~ extent, code='OK', rows_affected=-1) %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
