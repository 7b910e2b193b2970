-- The ICC is the segment's monthly rate, annualised last; its spread is the difference between that and the
-- annualised funding cost. Nota Técnica 45, section 2.1. `public` is our estimator, not BCB's.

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
)

select
    reference_month,
    method,
    institution,
    segment,
    balance_brl,
    icc_pct_aa,
    funding_pct_aa,
    spread_pp,
    rate_coverage,
    funding_coverage,
    {{ is_synthetic() }} as is_synthetic,
    index_basis,
    index_fallback_share
from methods
