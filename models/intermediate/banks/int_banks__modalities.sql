-- The nation's balance, rate, funding and arrears in each modality of IF.data's groups, at each quarter's end. A
-- modality takes BCB's own ICC where that is published, and `public` otherwise.

select
    rates.reference_month,
    members.ifdata_group,
    members.product,
    rates.modality_key,
    rates.balance_brl,
    coalesce({{ monthly('published.icc_pct_aa') }}, rates.rate_pct_am) as rate_pct_am,
    rates.rate_pct_am as public_pct_am,
    rates.funding_pct_am,
    coalesce(rates.past_due_90_brl / nullif(rates.balance_brl, 0), case when modalities.is_interest_free then 0 end)
        as arrears_share
from {{ ref('int_icc__modality_rates') }} as rates
inner join {{ ref('ifdata_groups') }} as members on rates.modality_key = members.modality_key
inner join {{ ref('modalities') }} as modalities on rates.modality_key = modalities.modality_key
left join {{ ref('icc_by_modality') }} as published
    on rates.reference_month = published.reference_month and rates.modality_key = published.modality_key
        and published.method = 'published'
where rates.method = 'public' and month(rates.reference_month) % 3 = 0
