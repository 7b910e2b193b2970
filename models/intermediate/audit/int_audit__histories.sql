-- The `public` ICC has no rate for loans made before its series begin, and takes them to cost what the others do. With
-- short series that is much of the balance. This attaches the share that does have a rate to the figures of other
-- marts that are built on `public`, so that result_warnings can say how short their history is.

with history as (
    select
        reference_month,
        rate_coverage as history_share
    from {{ ref('icc') }}
    where method = 'public' and segment = 'total'
),

-- `published` takes `public`'s funding where BCB's spread is missing.
years as (
    select
        components.year,
        components.method,
        components.institution,
        components.segment || ', ' || components.component as subject,
        min(history.history_share) as history_share
    from {{ ref('icc_decomposition') }} as components
    inner join history on components.year = year(history.reference_month)
    where components.component = 'funding' and contains(components.basis, 'public')
    group by all
),

projected as (
    select * from history
    where reference_month in (select projection.origin_month from {{ ref('icc_projection') }} as projection)
),

benchmarked as (
    select * from history
    where reference_month in (select banks.reference_month from {{ ref('bank_benchmark') }} as banks)
)

{% set share = measures({'history_share': 'history_share'}) %}
{{ figures('icc_decomposition', 'years', share, year='year', method='method', who='institution', subject='subject') }}
union all
{{ figures('icc_projection', 'projected', share, 'reference_month') }}
union all
{{ figures('bank_benchmark', 'benchmarked', share, 'reference_month') }}
