-- Ours. The range reaches as far on each side as the chosen share of the backtest's errors at that horizon, among those
-- known at the origin. With too few of them there is no range. A path from the Focus survey takes the errors of past
-- surveys where they are wider, as those include being wrong about Selic. The backtest starts from revised figures, but
-- a scenario starts from one that BCB may still revise. So its range adds, as an independent error, the reach of past
-- revisions, or `projection_revision_pp` if that is more.

with errors as (
    select
        segment,
        months_ahead,
        scenario is not null as is_forecast,
        reference_month as known_from,
        quantile_cont(abs(icc_pct_aa - actual_pct_aa), {{ var('projection_range_share') }}) over so_far as reach_pp
    from {{ ref('int_projection__seasons') }}
    where is_backtest and actual_pct_aa is not null
    window so_far as (partition by segment, months_ahead, scenario order by reference_month)
    qualify count(*) over so_far >= {{ var('projection_min_errors') }}
)

select
    projected.*,
    greatest({{ var('projection_revision_pp') }}, revisions.reach_pp) as revision_reach_pp,
    greatest(given.reach_pp, forecast.reach_pp) as error_reach_pp,
    sqrt(power(error_reach_pp, 2) + power(revision_reach_pp, 2)) as whole_reach_pp,
    projected.icc_pct_aa - if(projected.is_backtest, error_reach_pp, whole_reach_pp) as low_pct_aa,
    projected.icc_pct_aa + if(projected.is_backtest, error_reach_pp, whole_reach_pp) as high_pct_aa
from {{ ref('int_projection__seasons') }} as projected
asof left join errors as given
    on projected.segment = given.segment and projected.months_ahead = given.months_ahead
        and not given.is_forecast and projected.origin_month >= given.known_from
asof left join errors as forecast
    on projected.segment = forecast.segment and projected.months_ahead = forecast.months_ahead
        and forecast.is_forecast and projected.survey_date is not null and projected.origin_month >= forecast.known_from
asof left join {{ ref('int_projection__revisions') }} as revisions
    on projected.segment = revisions.segment and projected.origin_month >= revisions.edition_month
