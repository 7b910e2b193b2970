-- Every doubt of this edition, summed up to be read whole. Those about the inputs are under the mart input_problems.

with counts as (
    select
        mart,
        code,
        max(year) as year,
        sum(figures) as figures
    from {{ ref('int_audit__flags') }}
    group by all
    union all
    select
        'input_problems' as mart,
        problem as code,
        max(year(reference_month)) as year,
        count(*) as figures
    from {{ ref('input_problems') }}
    group by all
)

select
    counts.mart,
    counts.code,
    cast(counts.year as integer) as year,
    catalogue.severity,
    cast(counts.figures as bigint) as figures,
    catalogue.message,
    catalogue.message_pt,
    catalogue.advice,
    catalogue.advice_pt,
    {{ is_synthetic() }} as is_synthetic
from counts
left join {{ ref('notice_catalogue') }} as catalogue on counts.code = catalogue.code
order by
    list_position(['error', 'warning', 'note'], catalogue.severity) asc, counts.year desc nulls first,
    counts.mart asc, counts.code asc
