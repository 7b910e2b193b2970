-- Every concession of the month, under the first criterion that removed it or as selected. The steps add up to all
-- concessions. A loan without VlrContr counts as an operation and adds no reais.

with concessions as (
    select * from {{ ref('int_tpb__concessions') }}
),

outcomes as (
    select
        reference_month,
        removed_by as criterion,
        operations,
        granted_brl
    from concessions
    where removed_by is not null
    union all
    select
        reference_month,
        criterion,
        1 as operations,
        granted_brl
    from {{ ref('int_tpb__fenced') }}
),

totals as (
    select
        reference_month,
        cast(sum(operations) as bigint) as all_operations,
        coalesce(sum(granted_brl), 0) as all_granted_brl
    from concessions
    group by reference_month
),

figures as (
    select
        totals.reference_month,
        steps.step,
        steps.criterion,
        steps.description,
        cast(coalesce(sum(outcomes.operations), 0) as bigint) as operations,
        coalesce(sum(outcomes.granted_brl), 0) as granted_brl,
        totals.all_operations,
        totals.all_granted_brl,
        {{ is_synthetic() }} as is_synthetic,
        months.flags
    from totals
    cross join {{ ref('tpb_steps') }} as steps
    left join outcomes on totals.reference_month = outcomes.reference_month and steps.criterion = outcomes.criterion
    left join {{ ref('int_tpb__months') }} as months on totals.reference_month = months.reference_month
    group by all
)

{{ with_quality('figures') }}
