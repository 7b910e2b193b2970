-- The legal ceiling of each quote's modality on its date, and whether the offer or the rate that it needs passes it. A
-- card bill's ceiling is on its interest and fee, summed over the schedule. The rate stands either way.

select
    rates.quote,
    law.ceiling_pct_am,
    case
        when rates.is_offer and 100 * rates.contract_rate > law.ceiling_pct_am + 1e-9 then 'offer_above_ceiling'
        when 100 * rates.rate > law.ceiling_pct_am + 1e-9 then 'above_ceiling'
        when payments.charges_pct > law.charges_ceiling_pct + 1e-9 then 'charges_above_ceiling'
    end as flags
from {{ ref('int_quotes__rates') }} as rates
left join {{ ref('int_quotes__cet') }} as payments on rates.quote = payments.quote
asof left join {{ ref('rate_ceilings') }} as law
    on rates.modality_key = law.modality_key and rates.law_date >= law.valid_from
