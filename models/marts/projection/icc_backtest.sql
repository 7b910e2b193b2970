-- The projection from each past month, with only what was known then and the path that Selic really took. Beside it are
-- the true forecast, on the Focus survey of that month, and two rivals: "no change" and a regression on Selic.
-- The projection "as made" starts from the origin's ICC as BCB first gave it, where the inputs have that edition.

with runs as (
    select * from {{ ref('int_projection__ranges') }}
    where is_backtest and actual_pct_aa is not null
),

figures as (
    select
        runs.origin_month,
        cast(runs.months_ahead as integer) as months_ahead,
        runs.reference_month,
        runs.segment,
        runs.icc_pct_aa,
        runs.low_pct_aa,
        runs.high_pct_aa,
        runs.origin_icc_pct_aa,
        runs.actual_pct_aa,
        runs.icc_pct_aa - runs.actual_pct_aa as error_pp,
        runs.origin_icc_pct_aa - runs.actual_pct_aa as no_change_error_pp,
        runs.actual_pct_aa between runs.low_pct_aa and runs.high_pct_aa as is_in_range,
        {{ is_synthetic() }} as is_synthetic,
        focus.icc_pct_aa as focus_icc_pct_aa,
        focus.icc_pct_aa - runs.actual_pct_aa as focus_error_pp,
        runs.actual_pct_aa between focus.low_pct_aa and focus.high_pct_aa as is_in_focus_range,
        no_change_error_pp + rival.change_pp as regression_error_pp,
        origins.flags,
        no_change_error_pp + focus_rival.change_pp as focus_regression_error_pp,
        prints.icc_pct_aa as first_origin_pct_aa,
        runs.icc_pct_aa + coalesce(prints.icc_pct_aa - runs.origin_icc_pct_aa, 0) as as_made_pct_aa,
        as_made_pct_aa - runs.whole_reach_pp as as_made_low_pct_aa,
        as_made_pct_aa + runs.whole_reach_pp as as_made_high_pct_aa
    from runs
    left join runs as focus
        on {{ same_values('runs', 'focus', ['origin_month', 'months_ahead', 'segment']) }} and focus.scenario = 'focus'
    left join {{ ref('int_projection__regression') }} as rival
        on {{ same_values('runs', 'rival', ['origin_month', 'months_ahead', 'segment', 'scenario']) }}
    left join {{ ref('int_projection__regression') }} as focus_rival
        on {{ same_values('focus', 'focus_rival', ['origin_month', 'months_ahead', 'segment', 'scenario']) }}
    left join {{ ref('icc_revisions') }} as prints
        on runs.origin_month = prints.reference_month and runs.origin_month = prints.edition_month
            and runs.segment = prints.segment
    left join {{ ref('icc') }} as origins
        on runs.origin_month = origins.reference_month and runs.segment = origins.segment and origins.method = 'public'
    where runs.scenario is null
)

{{ with_quality('figures', newer=[
    'focus_regression_error_pp', 'first_origin_pct_aa', 'as_made_pct_aa', 'as_made_low_pct_aa', 'as_made_high_pct_aa'
]) }}
