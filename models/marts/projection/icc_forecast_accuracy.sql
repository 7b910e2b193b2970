-- Ours. The backtest's mean absolute error at each horizon, beside those of "no change" and of the regression on the
-- same origins and the same Selic, and how often the range held. We count as no better than a rival unless our error is
-- under `projection_rival_share` of its. Origins overlap, so they are fewer independent tests than their number.

with runs as (
    select
        segment,
        months_ahead,
        no_change_error_pp,
        origin_month,
        date_diff('month', reference_month, max(reference_month) over (partition by segment)) < 60 as is_recent,
        unnest(['actual', 'focus']) as selic_path,
        unnest([error_pp, focus_error_pp]) as our_error_pp,
        unnest([regression_error_pp, focus_regression_error_pp]) as rival_error_pp,
        unnest([is_in_range, is_in_focus_range]) as has_held
    from {{ ref('icc_backtest') }}
),

periods as (
    select
        *,
        unnest(if(is_recent, ['all', 'last_five_years'], ['all'])) as period
    from runs
    where our_error_pp + rival_error_pp is not null
),

errors as (
    select
        segment,
        selic_path,
        period,
        months_ahead,
        cast(count(*) as integer) as origins,
        min(origin_month) as first_origin_month,
        avg(abs(our_error_pp)) as error_pp,
        avg(abs(no_change_error_pp)) as no_change_error_pp,
        avg(abs(rival_error_pp)) as regression_error_pp,
        cast({{ var('projection_range_share') }} as double) as range_probability,
        avg(cast(has_held as integer)) as range_held_share,
        cast(count(has_held) as integer) as ranges
    from periods
    group by segment, selic_path, period, months_ahead
),

figures as (
    select
        *,
        error_pp < {{ var('projection_rival_share') }} * no_change_error_pp as beats_no_change,
        error_pp < {{ var('projection_rival_share') }} * regression_error_pp as beats_regression,
        {{ is_synthetic() }} as is_synthetic,
        case when not (beats_no_change and beats_regression) then 'no_better_than_rival' end as flags
    from errors
)

{{ with_quality('figures') }}
