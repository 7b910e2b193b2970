-- The effective Selic of each month, with its changes over lags 0 to 2, 3 to 5 and 6 to 11. A month that has only
-- Copom's target takes it less `selic_target_gap_pp`. Changes across a gap in the series are left out.

with levels as (
    select
        reference_month,
        index_pct_aa - case when is_target then {{ var('selic_target_gap_pp') }} else 0 end as selic_pct_aa
    from {{ ref('int_series__indices') }}
    where index_name = 'selic'
)

select
    *,
    {{ selic_changes('selic_pct_aa', 'months') }},
    coalesce(lag(reference_month, 12) over months = {{ add_months('reference_month', -12) }}, false) as has_changes
from levels
window months as (order by reference_month)
