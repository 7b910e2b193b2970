-- A quote's capital per real under the standardised approach: its risk weight (Resolução BCB 229), or the user's, times
-- the capital ratio. Ours: the class follows from the modality and the amount.

select
    quotes.quote,
    coalesce(quotes.risk_weight_pct, weights.risk_weight_pct) as risk_weight_pct,
    coalesce(quotes.risk_weight_pct, weights.risk_weight_pct) * quotes.capital_ratio_pct / 1e4 as capital_share
from {{ ref('int_quotes__terms') }} as quotes
inner join {{ ref('risk_weights') }} as weights
    on {{ is_of_class("coalesce(quotes.modality_key, '')", 'null', 'quotes.amount') }}
qualify row_number() over (partition by quotes.quote order by weights.precedence) = 1
