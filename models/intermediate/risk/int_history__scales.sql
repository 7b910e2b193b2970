-- Ours. Each rating's scale from all years, and from those before each year. The pd is the mean yearly default rate.
-- Its 95% interval is Wilson's, on the number of loans that would give the variance seen between years, widened by
-- Student's t (Korn and Graubard, 1998). With few defaults the pd is that interval's top, and the lgd that of all
-- ratings. A volatility that is unseen, or rests on few defaults, is the other ratings' in proportion, or else as large
-- as the pd.

{% set least = var('history_min_defaults') %}

with years as (
    select
        year,
        {% for name in ['obligors', 'defaults', 'resolved', 'resolved_brl', 'recovered_brl'] %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        rating
    from {{ ref('stg_histories__counts') }}
    group by all
),

cuts as (
    select year as before_year from years
    union
    select null as before_year
),

seen as (
    select
        cuts.before_year,
        years.rating,
        count(*) as years,
        {% for name in ['obligors', 'defaults', 'resolved', 'resolved_brl', 'recovered_brl'] %}
            sum(years.{{ name }}) as {{ name }},
        {% endfor %}
        avg(years.defaults / years.obligors) as observed_pd,
        {{ default_rate_sd('years.defaults', 'years.obligors') }} as observed_sd,
        var_samp(years.defaults / years.obligors) / count(*) as mean_variance,
        count(*) / avg(1 / years.obligors) as loans
    from cuts
    inner join years on coalesce(cuts.before_year > years.year, true)
    group by all
),

bounded as (
    select
        *,
        nullif(years - 1, 0) as freedom,
        -- Student's t at 97.5%, by Abramowitz and Stegun's formula 26.7.5.
        1.959964 + coalesce(2.372272 / freedom + 2.822499 / power(freedom, 2) + 2.555850 / power(freedom, 3), 0) as t,
        greatest(power(1.959964, 2) / loans, t * t * mean_variance / nullif(observed_pd * (1 - observed_pd), 0))
            as width,
        sqrt(width * observed_pd * (1 - observed_pd) + width * width / 4) as reach,
        greatest(0, observed_pd + width / 2 - reach) / (1 + width) as pd_low,
        (observed_pd + width / 2 + reach) / (1 + width) as pd_high,
        defaults >= {{ least }} and observed_sd > 0 as has_volatility
    from seen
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
from bounded
window cut as (partition by before_year)
