-- Nota Técnica 45, equation 12, on the nation's safra weights and a lender's own rates. Ours: a safra without one takes
-- the national rate times the lender's ratio to it in the others. No volumes are published, so credit lines weigh by
-- their windows. Housing is its TR line plus TR, the other lines being small. A lender counts while it has published in
-- the last twelve months.

with safras as (
    select
        rates.reference_month as safra_month,
        rates.institution,
        rates.modality_key,
        {{ weighted_mean(monthly(compound('rates.rate_pct_aa', 'coalesce(tr.index_pct_aa, 0)')), 'rates.windows') }}
            as rate_pct_am,
        bool_or(rates.leaves_out_index and tr.index_pct_aa is null) as lacks_tr
    from {{ ref('int_banks__rates') }} as rates
    left join {{ ref('int_series__indices') }} as tr
        on rates.reference_month = tr.reference_month and rates.credit_line = tr.index_name
    where rates.is_believable
        and if(contains(rates.modality_key, '.finImob'), rates.credit_line = 'tr', not rates.leaves_out_index)
    group by all
),

national as (
    select
        weights.reference_month,
        weights.modality_key,
        weights.safra_month,
        weights.rate_pct_am,
        weights.rated_weight / sum(weights.rated_weight) over book as weight,
        sum(weights.rated_weight * weights.rate_pct_am) over book / sum(weights.rated_weight) over book as icc_pct_am
    from {{ ref('int_icc__rated_safras') }} as weights
    where weights.method = 'public' and weights.rated_weight > 0
        and weights.reference_month in (select books.reference_month from {{ ref('int_banks__books') }} as books)
        and weights.modality_key in (
            select known.modality_key from {{ ref('ifdata_groups') }} as known
            where known.product is not null
        )
    window book as (partition by weights.reference_month, weights.modality_key)
)

select
    national.reference_month,
    safras.institution,
    national.modality_key,
    max(national.icc_pct_am) * sum(national.weight * safras.rate_pct_am)
    / nullif(sum(national.weight * national.rate_pct_am), 0) as rate_pct_am,
    sum(national.weight) as own_rate_share,
    bool_or(safras.lacks_tr) as lacks_tr,
    count(*) filter (where date_diff('month', national.safra_month, national.reference_month) < 12) as recent_months
from national
inner join safras on national.modality_key = safras.modality_key and national.safra_month = safras.safra_month
group by national.reference_month, safras.institution, national.modality_key
having recent_months > 0
