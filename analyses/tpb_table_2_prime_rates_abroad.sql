-- Estudo Especial 40, table 2, with our TPB of the same month when the inputs reach it.

with abroad as (
    select * from {{ ref('prime_rates_abroad') }}
)

select
    country,
    prime_pct_aa,
    spread_pp
from abroad
union all
select
    'Brazil (computed here)' as country,
    tpb.tpb_pct_aa as prime_pct_aa,
    tpb.spread_over_selic_pp as spread_pp
from {{ ref('tpb') }} as tpb
semi join abroad on tpb.reference_month = abroad.reference_month
where tpb.institution = 'all'
order by prime_pct_aa desc
