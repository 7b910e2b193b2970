-- The figures that BCB's latest edition moved by more than `revision_notice_pp`, each with its value before and after.

with revisions as (
    select
        revisions.* exclude (revisions.revision_pp),
        year(revisions.reference_month) as year,
        'icc' as figure,
        icc.icc_pct_aa as value_pp,
        revisions.revision_pp
    from {{ ref('int_icc__revisions') }} as revisions
    inner join {{ ref('icc') }} as icc
        on {{ same_values('revisions', 'icc', ['reference_month', 'method', 'segment']) }}
    union all by name
    select
        revisions.* exclude (revisions.adjusted_icc_pp, revisions.default_pp),
        unnest(['adjusted_icc', 'default']) as figure,
        unnest([costs.adjusted_icc_pct_aa, costs.value_pp]) as value_pp,
        unnest([revisions.adjusted_icc_pp, revisions.default_pp]) as revision_pp
    from {{ ref('int_decomposition__revisions') }} as revisions
    inner join {{ ref('icc_decomposition') }} as costs
        on {{ same_values('revisions', 'costs', ['year', 'method', 'segment']) }} and costs.component = 'default'
)

select
    *,
    value_pp - revision_pp as earlier_pp
from revisions
where {{ is_large_revision('revision_pp') }} and value_pp is not null
