-- The total ICC's mean absolute error by months ahead, knowing only the Focus survey of each origin.

select
    months_ahead,
    count(*) as surveys,
    avg(abs(focus_error_pp)) as error_pp,
    avg(abs(no_change_error_pp)) as no_change_error_pp,
    cast(100 * avg(cast(is_in_focus_range as integer)) as integer) as in_range_pct
from {{ ref('icc_backtest') }}
where segment = 'total' and months_ahead in (1, 6, 12, 24) and focus_error_pp is not null
group by all
order by all
