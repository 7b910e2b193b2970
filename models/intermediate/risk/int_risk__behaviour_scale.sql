-- Ours. What a lender's own loans have shown, as rows of a scale: each modality's lgd, and its pd for sound and unrated
-- loans, which serves where no cohort gives one. While most defaults are open, the lgd is the top of its interval. The
-- rows without a month are those of the latest, and are for quotes. Figures are rounded so that the noise of a sum is
-- no reason to compute a month again.

with estimates as (
    select
        *,
        nullif(modality_key, 'all') as only_for,
        if(modality_key = 'all', 'pooled', 'product') as own_basis,
        unnest(list_distinct([
            true, reference_month is distinct from max(reference_month) over (partition by institution)
        ])) as is_dated
    from {{ ref('int_behaviour__estimates') }}
    where '{{ var("creditrisk_scale") }}' = 'observed' and modality_key != 'unclassified'
),

dated as (
    select distinct * exclude (is_dated) replace (if(is_dated, reference_month, null) as reference_month) from estimates
)

select
    reference_month,
    institution,
    only_for,
    cast(null as varchar) as rating,
    cast(null as double) as pd,
    round(least(1, if(is_mostly_open, lgd_high, lgd)), 12) as lgd,
    case when is_mostly_open then 'defaults_mostly_open' end as flags
from dated
where lgd_basis = own_basis
union all
select
    reference_month,
    institution,
    only_for,
    unnest(['STAGE_1', 'UNRATED']) as rating,
    pd,
    null as lgd,
    null as flags
from dated
where pd_basis = own_basis
