-- BCB's own ICC and spread, passed through; funding is their difference. A segment without a balance series
-- takes the sum of its modalities'.

with summed as (
    select
        public_series.reference_month,
        members.segment,
        {{ strict_sum('public_series.balance_brl') }} as balance_brl
    from {{ ref('int_icc__public_series') }} as public_series
    inner join {{ ref('int_icc__segment_modalities') }} as members on public_series.modality_key = members.modality_key
    group by all
),

published as (
    select
        series.reference_month,
        segments.segment,
        1e6 * {{ value_of('segments.sgs_balance_code') }} as balance_brl,
        {{ value_of('segments.sgs_icc_code') }} as icc_pct_aa,
        {{ value_of('segments.sgs_icc_spread_code') }} as spread_pp
    from {{ ref('segments') }} as segments
    cross join {{ ref('int_series__months') }} as series
    group by series.reference_month, segments.segment
)

select
    published.reference_month,
    published.segment,
    coalesce(published.balance_brl, summed.balance_brl) as balance_brl,
    published.icc_pct_aa,
    published.icc_pct_aa - published.spread_pp as funding_pct_aa,
    published.spread_pp
from published
left join summed on published.reference_month = summed.reference_month and published.segment = summed.segment
where coalesce(published.icc_pct_aa, published.spread_pp) is not null
