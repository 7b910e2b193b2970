-- Ours. The range reaches as far on each side as the chosen share of the backtest's errors at that horizon, among
-- those that were known at the origin. With too few of them there is no range.

with errors as (
    select
        segment,
        months_ahead,
        reference_month as known_from,
        quantile_cont(abs(icc_pct_aa - actual_pct_aa), {{ var('projection_range_share') }}) over so_far as reach_pp
    from {{ ref('int_projection__segments') }}
    where scenario is null and actual_pct_aa is not null
    window so_far as (partition by segment, months_ahead order by reference_month)
    qualify count(*) over so_far >= {{ var('projection_min_errors') }}
)

select
    projected.*,
    projected.icc_pct_aa - errors.reach_pp as low_pct_aa,
    projected.icc_pct_aa + errors.reach_pp as high_pct_aa
from {{ ref('int_projection__segments') }} as projected
asof left join errors
    on projected.segment = errors.segment and projected.months_ahead = errors.months_ahead
        and projected.origin_month >= errors.known_from
