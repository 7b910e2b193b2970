-- Ours. A modality's new-loan rate follows Selic by least squares on monthly changes, without a constant. Selic's
-- changes are summed over lags 0 to 2, 3 to 5 and 6 to 11. Each month's estimate uses only the months up to it.

with changes as (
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
    inner join {{ ref('int_projection__selic') }} as selic
        on later.reference_month = selic.reference_month and selic.has_changes
    where y is not null
),

moments as (
    select
        reference_month,
        modality_key,
        {% for pair in ['aa', 'ab', 'ac', 'bb', 'bc', 'cc', 'ya', 'yb', 'yc'] %}
            sum({{ pair[0] }} * {{ pair[1] }}) over so_far as {{ pair }},
        {% endfor %}
        count(*) over so_far as months
    from changes
    window so_far as (partition by modality_key order by reference_month)
)

select
    reference_month,
    modality_key,
    {{ three_slopes() }}
from moments
where months >= {{ var('projection_min_months') }} and divisor is not null
