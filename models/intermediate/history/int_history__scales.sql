-- Ours. Each rating's pd, volatility and lgd are those observed, where there were enough defaults. With few, the pd is
-- the top of its 95% interval, and the lgd is that of all ratings. A volatility that is unseen, or rests on few
-- defaults, is the other ratings' in proportion to the pd, or else as large as the pd.

{% set least = var('history_min_defaults') %}

with ratings as (
    select
        *,
        defaults >= {{ least }} and observed_sd > 0 as has_volatility
    from {{ ref('int_history__intervals') }}
)

select
    before_year,
    rating,
    case when defaults < {{ least }} then pd_high else observed_pd end as pd,
    pd_low,
    pd_high,
    case
        when has_volatility then observed_sd
        when observed_sd is not null
            then pd * coalesce(avg(observed_sd / observed_pd) filter (where has_volatility) over cut, 1)
    end as pd_sd,
    {{ not_below_zero(
        '1 - if(resolved >= ' ~ least ~ ', recovered_brl / nullif(resolved_brl, 0), '
        ~ 'sum(recovered_brl) over cut / nullif(sum(resolved_brl) over cut, 0))'
    ) }} as lgd,
    years,
    obligors,
    defaults,
    observed_pd,
    nullif(concat_ws(
        ', ',
        case when defaults < {{ least }} then 'few_defaults' end,
        case when observed_sd is null then 'few_years' when not has_volatility then 'borrowed_volatility' end,
        case when resolved < {{ least }} and sum(resolved) over cut > 0 then 'pooled_lgd' end
    ), '') as flags
from ratings
window cut as (partition by before_year)
