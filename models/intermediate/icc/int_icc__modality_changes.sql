-- Ours. Splits the change in a segment's monthly rate in two: the change in its modalities' rates, at their mean
-- shares, and the change in their shares, at their mean rates. A modality that enters or leaves counts wholly as a
-- change in shares. The total also has a row for each modality, whose mix effect is positive if it is dearer than the
-- mean and gains share.

with shares as (
    select
        rates.reference_month,
        rates.method,
        rates.institution,
        members.segment,
        rates.modality_key,
        rates.rate_pct_am,
        rates.balance_brl / sum(rates.balance_brl) over (
            partition by rates.reference_month, rates.method, rates.institution, members.segment
        ) as share
    from {{ ref('int_icc__modality_rates') }} as rates
    inner join {{ ref('int_icc__segment_modalities') }} as members on rates.modality_key = members.modality_key
    where rates.rate_pct_am is not null
),

earlier as (
    select * replace ({{ add_months('reference_month', 1) }} as reference_month) from shares
),

pairs as (
    select
        coalesce(shares.reference_month, earlier.reference_month) as reference_month,
        coalesce(shares.method, earlier.method) as method,
        coalesce(shares.institution, earlier.institution) as institution,
        coalesce(shares.segment, earlier.segment) as segment,
        coalesce(shares.modality_key, earlier.modality_key) as modality_key,
        coalesce(earlier.share, 0) as old_share,
        coalesce(shares.share, 0) as new_share,
        coalesce(earlier.rate_pct_am, shares.rate_pct_am) as old_rate,
        coalesce(shares.rate_pct_am, earlier.rate_pct_am) as new_rate
    from shares
    full join earlier
        on {{ same_values('shares', 'earlier', ['reference_month', 'method', 'institution', 'segment']) }}
            and shares.modality_key = earlier.modality_key
),

effects as (
    select
        *,
        (old_share + new_share) / 2 * (new_rate - old_rate) as rates_pct_am,
        ((old_rate + new_rate) / 2 - sum(old_share * old_rate + new_share * new_rate) over book / 2)
        * (new_share - old_share) as mix_pct_am
    from pairs
    window book as (partition by reference_month, method, institution, segment)
    qualify sum(old_share) over book > 0 and sum(new_share) over book > 0
)

select
    reference_month,
    method,
    institution,
    segment,
    modality_key,
    sum(rates_pct_am) as rates_pct_am,
    sum(mix_pct_am) as mix_pct_am
from effects
group by reference_month, method, institution, segment, rollup(modality_key)
having grouping(modality_key) = 1 or segment = 'total'
