-- Ours. Selic's changes along each path, over lags 0 to 2, 3 to 5 and 6 to 11, summed from the origin. These are what
-- the pass-through turns into a change in loans' rates.

with changes as (
    select
        *,
        {{ selic_changes('level_pct_aa', 'path') }}
    from {{ ref('int_projection__levels') }}
    window path as (partition by is_backtest, scenario, origin_month order by months_ahead)
),

-- A path ends where Selic is no longer known.
known as (
    select * from changes
    where months_ahead >= 0
    qualify bool_and(months_ahead = 0 or recent_pp + distant_pp is not null)
            over (partition by is_backtest, scenario, origin_month order by months_ahead)
)

select
    is_backtest,
    scenario,
    origin_month,
    months_ahead,
    reference_month,
    selic_month,
    survey_date,
    {% for name in ['recent_pp', 'middle_pp', 'distant_pp'] %}
        sum(case when months_ahead > 0 then {{ name }} else 0 end) over path as {{ name }},
    {% endfor %}
    level_pct_aa as selic_pct_aa
from known
window path as (partition by is_backtest, scenario, origin_month order by months_ahead)
