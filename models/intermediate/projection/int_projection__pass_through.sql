-- Ours. A modality's new-loan rate follows Selic by least squares on monthly changes, without a constant. Selic's
-- changes are summed over lags 0 to 2, 3 to 5 and 6 to 11. Each month's estimate uses only the months up to it.

with selic as (
    select
        reference_month,
        {{ selic_changes('index_pct_aa', 'months') }},
        lag(reference_month, 12) over months = {{ add_months('reference_month', -12) }} as is_whole
    from {{ ref('int_series__indices') }}
    where index_name = 'selic'
    window months as (order by reference_month)
),

changes as (
    select
        later.reference_month,
        later.modality_key,
        later.rate_pct_aa - earlier.rate_pct_aa as y,
        selic.recent_pp as a,
        selic.middle_pp as b,
        selic.distant_pp as c
    from {{ ref('int_icc__public_series') }} as later
    inner join {{ ref('int_icc__public_series') }} as earlier
        on later.modality_key = earlier.modality_key
            and later.reference_month = {{ add_months('earlier.reference_month', 1) }}
    inner join selic on later.reference_month = selic.reference_month and selic.is_whole
    where later.rate_pct_aa - earlier.rate_pct_aa is not null
),

moments as (
    select
        reference_month,
        modality_key,
        {% for pair in ['aa', 'ab', 'ac', 'bb', 'bc', 'cc', 'ay', 'cy'] %}
            sum({{ pair[0] }} * {{ pair[1] }}) over so_far as {{ pair }},
        {% endfor %}
        sum(b * y) over so_far as yb,
        count(*) over so_far as months
    from changes
    window so_far as (partition by modality_key order by reference_month)
),

-- The normal equations, by Cramer's rule.
solved as (
    select
        *,
        aa * (bb * cc - bc * bc) - ab * (ab * cc - bc * ac) + ac * (ab * bc - bb * ac) as determinant
    from moments
)

select
    reference_month,
    modality_key,
    (ay * (bb * cc - bc * bc) - ab * (yb * cc - bc * cy) + ac * (yb * bc - bb * cy)) / determinant as recent_slope,
    (aa * (yb * cc - bc * cy) - ay * (ab * cc - bc * ac) + ac * (ab * cy - yb * ac)) / determinant as middle_slope,
    (aa * (bb * cy - yb * bc) - ab * (ab * cy - yb * ac) + ay * (ab * bc - bb * ac)) / determinant as distant_slope
from solved
where months >= {{ var('projection_min_months') }} and determinant > 1e-9 * aa * bb * cc
