-- Ours, as a rival for the backtest: a regression of the ICC's monthly change on Selic's three sums of changes and a
-- constant for each calendar month. Each origin is estimated on the months up to it, and projected on the path that
-- Selic really took and on the survey's. Sums of products are taken about each calendar month's mean, which is the same
-- as having the constants.

with icc as (
    select * from {{ ref('int_icc__published_segments') }}
),

changes as (
    select
        later.reference_month,
        later.segment,
        later.icc_pct_aa - earlier.icc_pct_aa as y,
        selic.recent_pp as a,
        selic.middle_pp as b,
        selic.distant_pp as c
    from icc as later
    inner join icc as earlier
        on later.segment = earlier.segment and later.reference_month = {{ add_months('earlier.reference_month', 1) }}
    inner join {{ ref('int_projection__selic') }} as selic
        on later.reference_month = selic.reference_month and selic.has_changes
    where y is not null
),

calendar_months as (
    select
        origins.origin_month,
        changes.segment,
        month(changes.reference_month) as month_number,
        {% for name in 'yabc' %}
            avg(changes.{{ name }}) as mean_{{ name }},
        {% endfor %}
        {% for pair in ['aa', 'ab', 'ac', 'bb', 'bc', 'cc', 'ya', 'yb', 'yc'] %}
            count(*) * covar_pop(changes.{{ pair[0] }}, changes.{{ pair[1] }}) as month_{{ pair }},
        {% endfor %}
        count(*) as months
    from {{ ref('int_projection__origins') }} as origins
    inner join changes on origins.origin_month >= changes.reference_month
    where origins.is_backtest
    group by all
),

moments as (
    select
        {% for pair in ['aa', 'ab', 'ac', 'bb', 'bc', 'cc', 'ya', 'yb', 'yc'] %}
            sum(month_{{ pair }}) over whole_year as {{ pair }},
        {% endfor %}
        *
    from calendar_months
    window whole_year as (partition by origin_month, segment)
    qualify count(*) over whole_year = 12 and sum(months) over whole_year >= {{ var('projection_min_months') }}
),

fits as (
    select
        origin_month,
        segment,
        month_number,
        {{ three_slopes() }},
        mean_y - recent_slope * mean_a - middle_slope * mean_b - distant_slope * mean_c as constant_pp
    from moments
)

select
    paths.scenario,
    paths.origin_month,
    paths.months_ahead,
    fits.segment,
    {{ passed_through('fits', 'paths') }}
    + sum(fits.constant_pp)
        over (partition by paths.scenario, paths.origin_month, fits.segment order by paths.months_ahead)
        as change_pp
from {{ ref('int_projection__paths') }} as paths
inner join fits on paths.origin_month = fits.origin_month and month(paths.reference_month) = fits.month_number
where paths.is_backtest and paths.months_ahead > 0
