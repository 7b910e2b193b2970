-- The ICC is the segment's monthly rate, annualised last; its spread is the difference between that and the
-- annualised funding cost. Nota Técnica 45, section 2.1. `public` is our estimator, not BCB's. A segment has the
-- doubts of its lender's filings, of its own checks, and of large modalities whose rate cannot be.

with computed as (
    select
        *,
        {{ annualise('rate_pct_am') }} as icc_pct_aa,
        {{ covered_funding() }} as funding_pct_aa,
        icc_pct_aa - funding_pct_aa as spread_pp
    from {{ ref('int_icc__segment_rates') }}
),

methods as (
    select * from computed
    union all by name
    select
        *,
        'published' as method,
        'all' as institution
    from {{ ref('int_icc__published_segments') }}
),

checks as (
    select
        checks.reference_month,
        checks.method,
        checks.institution,
        checks.subject as segment,
        string_agg(bounds.warning, ', ' order by bounds.warning) as flags
    from {{ ref('int_icc__checks') }} as checks
    inner join {{ ref('result_bounds') }} as bounds on checks.mart = bounds.mart and checks.measure = bounds.measure
    where {{ is_beyond('checks.figure', 'bounds') }}
    group by all
),

parts as (
    select
        parts.reference_month,
        parts.method,
        parts.institution,
        members.segment,
        {{ material_flags(flags_among('parts.flags', ['absurd_rate', 'negative_cost']), 'parts.balance_brl') }} as flags
    from {{ ref('icc_by_modality') }} as parts
    inner join {{ ref('int_icc__segment_modalities') }} as members on parts.modality_key = members.modality_key
    where parts.method != 'published'
    group by parts.reference_month, parts.method, parts.institution, members.segment
),

figures as (
    select
        methods.reference_month,
        methods.method,
        methods.institution,
        methods.segment,
        methods.balance_brl,
        methods.icc_pct_aa,
        methods.funding_pct_aa,
        methods.spread_pp,
        methods.rate_coverage,
        methods.funding_coverage,
        {{ is_synthetic() }} as is_synthetic,
        methods.index_basis,
        methods.index_fallback_share,
        concat_ws(
            ', ',
            filed.flags,
            checks.flags,
            parts.flags,
            {{ coverage_flags('methods') }},
            case when {{ is_large_revision('revisions.revision_pp') }} then 'revised_figure' end
        ) as flags
    from methods
    left join {{ ref('int_icc__flags') }} as filed
        on {{ same_values('methods', 'filed', ['reference_month', 'method', 'institution']) }}
    left join checks on {{ same_values('methods', 'checks', ['reference_month', 'method', 'institution', 'segment']) }}
    left join {{ ref('int_icc__revisions') }} as revisions
        on {{ same_values('methods', 'revisions', ['reference_month', 'method', 'segment']) }}
    left join parts on {{ same_values('methods', 'parts', ['reference_month', 'method', 'institution', 'segment']) }}
)

{{ with_quality('figures', bounds_of='icc') }}
