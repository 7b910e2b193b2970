-- Ours. Turns the monthly effects into points of the yearly rate. With a and b the monthly factors of this month and
-- the last, each effect is multiplied by (a^12 - b^12) / (a - b), so that together they make the ICC's change exactly.

with segments as (
    select
        *,
        1 + rate_pct_am / 100 as factor
    from {{ ref('int_icc__segment_rates') }}
    where rate_pct_am is not null
),

changes as (
    select
        changes.*,
        later.factor as a,
        earlier.factor as b,
        -- That quotient, factored so that it holds when a equals b.
        (a + b) * (a * a + b * b) * (power(a, 8) + power(a * b, 4) + power(b, 8)) as slope
    from {{ ref('int_icc__modality_changes') }} as changes
    inner join segments as later
        on {{ same_values('changes', 'later', ['reference_month', 'method', 'institution', 'segment']) }}
    inner join segments as earlier
        on {{ same_values('changes', 'earlier', ['method', 'institution', 'segment']) }}
            and changes.reference_month = {{ add_months('earlier.reference_month', 1) }}
)

select
    reference_month,
    method,
    institution,
    segment,
    modality_key,
    100 * (power(a, 12) - power(b, 12)) as change_pp,
    slope * rates_pct_am as rate_effect_pp,
    slope * mix_pct_am as mix_effect_pp
from changes
