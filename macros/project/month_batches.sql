{# An operation_grain model's SQL for some of its months. DuckDB pushes the filter down to the Parquet files, but not
   across a join of one month to another. So a model that has such a join is given only the months that it may read. #}
{% macro rows_of_months(meta, batch) %}
    {% set narrowed = namespace(sql=sql) %}
    {% for id in model.depends_on.nodes | unique if 'operation_grain' in graph.nodes[id].tags %}
        {% set parent = relation_of(id) | string %}
        {% set months = "(from " ~ parent ~ " where reference_month between date '" ~ batch.since ~ "' and cast(date '"
            ~ batch.until ~ "' + to_months(" ~ meta.get('months_ahead', 0) ~ ") as date))" %}
        {% if meta.get('reads_previous') or meta.get('months_ahead') %}
            {% set narrowed.sql = narrowed.sql.replace(parent, months) %}
        {% endif %}
    {% endfor %}
    select * from ({{ narrowed.sql }}
    ) where reference_month between date '{{ batch.first_month }}' and date '{{ batch.until }}'
{% endmacro %}

{# The first and last month of each statement. Small months share one, and a large one has its own, so that the memory
   in use does not grow with the number of months. `only` lists the months to compute, or is none for all. #}
{% macro batches_of_months(meta, only) %}
    {% set query %}
        with sizes as (
            select
                months.reference_month,
                months.since,
                {{ 'true' if only is none else 'months.reference_month in (' ~ dates(only) ~ ')' }} as is_wanted,
                coalesce(sum(filings.row_count), 0) as operations
            from ({{ months_of(meta) }}) as months
            left join {{ relation_of('model.custo_credito.raw_scr3040__files') }} as filings
                on months.reference_month = filings.reference_date
            group by all
        )
        select min(reference_month) as first_month, max(reference_month) as until, min(since) as since
        from (
            select
                *,
                sum(operations) over so_far // {{ env_var('CUSTO_BATCH_OPERATIONS', 500000) | int }} as batch,
                count(*) filter (where not is_wanted) over so_far as gaps
            from sizes
            window so_far as (order by reference_month)
        )
        where is_wanted
        group by batch, gaps
        order by 1
    {% endset %}
    {{ return(run_query(query).rows | list) }}
{% endmacro %}

{% macro dates(months) -%}
    {% for month in months %}date '{{ month }}', {% endfor %}date '9999-12-31'
{%- endmacro %}
