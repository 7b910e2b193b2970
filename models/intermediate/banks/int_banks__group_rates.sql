-- The national rate, funding and default cost of each of IF.data's groups: its modalities' monthly rates by balance.
-- A modality takes BCB's own ICC where that is published, and `public` otherwise.

select
    rates.reference_month,
    members.ifdata_group,
    {{ weighted_mean('coalesce(' ~ monthly('published.icc_pct_aa') ~ ', rates.rate_pct_am)', 'rates.balance_brl') }}
        as rate_pct_am,
    {{ weighted_mean('rates.funding_pct_am', 'rates.balance_brl') }} as funding_pct_am,
    {{ weighted_mean(
        'coalesce(rates.past_due_90_brl / rates.balance_brl, case when modalities.is_interest_free then 0 end)',
        'rates.balance_brl'
    ) }} as arrears_share,
    100 * {{ yearly_defaults('arrears_share', 'max(law.days_in_arrears)') }} as default_cost_pp,
    max(law.days_in_arrears / law.days_in_arrears_most) as low_share,
    max(law.days_in_arrears / law.days_in_arrears_fewest) as high_share,
    {{ among_rates('any_value(law.from_memory)', "['days_in_arrears']") }} as rates_from_memory
from {{ ref('int_icc__modality_rates') }} as rates
inner join {{ ref('ifdata_groups') }} as members on rates.modality_key = members.modality_key
inner join {{ ref('modalities') }} as modalities on rates.modality_key = modalities.modality_key
inner join {{ ref('int_series__statutory_rates') }} as law on rates.reference_month = law.reference_month
left join {{ ref('icc_by_modality') }} as published
    on rates.reference_month = published.reference_month and rates.modality_key = published.modality_key
        and published.method = 'published'
where rates.method = 'public' and month(rates.reference_month) % 3 = 0
group by rates.reference_month, members.ifdata_group
