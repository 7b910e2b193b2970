-- Ours. A month's change in the ICC, split into modalities' rates and their mix. Both monthly effects are scaled by
-- the slope of x^12 between the two months, (a^12 - b^12) / (a - b), so they add up exactly.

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
        {{ annual_slope('a', 'b') }} as slope
    from {{ ref('int_icc__modality_changes') }} as changes
    inner join segments as later
        on {{ same_values('changes', 'later', ['reference_month', 'method', 'institution', 'segment']) }}
    inner join segments as earlier
        on {{ same_values('changes', 'earlier', ['method', 'institution', 'segment']) }}
            and changes.reference_month = {{ add_months('earlier.reference_month', 1) }}
    where changes.modality_key is null
)

select
    reference_month,
    method,
    institution,
    segment,
    100 * (power(a, 12) - power(b, 12)) as change_pp,
    slope * rates_pct_am as rate_effect_pp,
    slope * mix_pct_am as mix_effect_pp,
    {{ is_synthetic() }} as is_synthetic
from changes
