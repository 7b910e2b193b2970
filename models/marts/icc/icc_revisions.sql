-- BCB's ICC as each of its editions gave it. An edition is a file of sgs/, named by the last month that it has.

with figures as (
    select
        editions.reference_month,
        segments.segment,
        editions.edition_month,
        editions.value as icc_pct_aa,
        editions.revision as revision_pp,
        editions.earlier_edition_month,
        editions.is_latest,
        editions.file_name,
        {{ is_synthetic() }} as is_synthetic,
        case when {{ is_large_revision('editions.revision') }} then 'revised_figure' end as flags
    from {{ ref('int_series__editions') }} as editions
    inner join {{ ref('segments') }} as segments on editions.sgs_code = segments.sgs_icc_code
)

{{ with_quality('figures') }}
