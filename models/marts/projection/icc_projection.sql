-- Ours. Where BCB's ICC goes if Selic follows a path and old safras run off. Scenario `focus` is a forecast, on the
-- market's expected Selic; the others are not. It is the headline unless its survey is stale, and then `held` is. A
-- path's record is the backtest's at that horizon, on past surveys or else on the real Selic.

with paths as (
    select
        *,
        {{ survey_age() }} > 0 as is_stale,
        if(survey_date is null, 'actual', 'focus') as selic_path
    from {{ ref('int_projection__ranges') }}
    where not is_backtest
),

figures as (
    select
        paths.scenario,
        paths.reference_month,
        paths.segment,
        paths.icc_pct_aa,
        paths.low_pct_aa,
        paths.high_pct_aa,
        paths.origin_month,
        cast(paths.months_ahead as integer) as months_ahead,
        paths.origin_icc_pct_aa,
        paths.selic_pct_aa,
        paths.selic_month,
        {{ is_synthetic() }} as is_synthetic,
        paths.season_pp,
        paths.survey_date,
        concat_ws(', ', origins.flags, recent.flags) as flags,
        paths.scenario = if(bool_or(not paths.is_stale) over (), 'focus', 'held') as is_headline,
        case when paths.low_pct_aa is not null then cast({{ var('projection_range_share') }} as double) end
            as range_probability,
        whole.range_held_share,
        paths.revision_reach_pp
    from paths
    left join {{ ref('icc') }} as origins
        on paths.origin_month = origins.reference_month and paths.segment = origins.segment
            and origins.method = 'public'
    {% for alias, period in [('whole', 'all'), ('recent', 'last_five_years')] %}
        left join {{ ref('icc_forecast_accuracy') }} as {{ alias }}
            on {{ same_values('paths', alias, ['segment', 'selic_path', 'months_ahead']) }}
                and {{ alias }}.period = '{{ period }}'
    {% endfor %}
)

{{ with_quality(
    'figures', bounds_of='icc_projection',
    newer=['is_headline', 'range_probability', 'range_held_share', 'revision_reach_pp']
) }}
