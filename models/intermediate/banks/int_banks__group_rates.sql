-- The national rate, funding and default cost of each of IF.data's groups: its modalities' monthly rates by balance.

select
    rates.reference_month,
    rates.ifdata_group,
    {{ weighted_mean('rates.rate_pct_am', 'rates.balance_brl') }} as rate_pct_am,
    {{ weighted_mean('rates.funding_pct_am', 'rates.balance_brl') }} as funding_pct_am,
    100 * {{ yearly_defaults(weighted_mean('rates.arrears_share', 'rates.balance_brl'), 'max(law.days_in_arrears)') }}
        as default_cost_pp,
    max(law.days_in_arrears / law.days_in_arrears_most) as low_share,
    max(law.days_in_arrears / law.days_in_arrears_fewest) as high_share,
    {{ among_rates('any_value(law.from_memory)', "['days_in_arrears']") }} as rates_from_memory
from {{ ref('int_banks__modalities') }} as rates
inner join {{ ref('int_series__statutory_rates') }} as law on rates.reference_month = law.reference_month
group by rates.reference_month, rates.ifdata_group
