-- The total ICC's mean absolute error by months ahead, given Selic's real path, beside two rivals'.

with periods as (
    select unnest([2013, 2021]) as first_year
)

select
    periods.first_year,
    backtest.months_ahead,
    avg(abs(backtest.error_pp)) as error_pp,
    avg(abs(backtest.regression_error_pp)) as regression_error_pp,
    avg(abs(backtest.no_change_error_pp)) as no_change_error_pp,
    cast(100 * avg(cast(backtest.is_in_range as integer)) as integer) as in_range_pct
from {{ ref('icc_backtest') }} as backtest
inner join periods on year(backtest.origin_month) >= periods.first_year
where backtest.segment = 'total' and backtest.months_ahead in (1, 6, 12, 24)
group by all
order by all
