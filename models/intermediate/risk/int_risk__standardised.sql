-- The performing exposure at the standardised risk weights (Resolução BCB 229), and its capital at the ratio of the
-- 3040's month, or of `as_of` for a tape. Ours: the classes follow from the modality, a company's filed size and what
-- the borrower owes, and provisions are not taken off the exposure.

with pools as (
    select
        portfolio,
        modality_key,
        coalesce(size_brl * performing_brl / nullif(at_risk_brl, 0), performing_brl)
        > (select min(weights.max_exposure_brl) from {{ ref('risk_weights') }} as weights) as size_class,
        max(coalesce(size_brl * performing_brl / nullif(at_risk_brl, 0), performing_brl)) as largest_brl,
        coalesce(sum(large_firms_brl), 0) as large_brl,
        coalesce(sum(other_firms_brl), 0) as firms_brl,
        sum(performing_brl) as all_brl
    from {{ ref('int_risk__exposures') }}
    where performing_brl > 0
    group by all
),

parts as (
    select
        *,
        unnest([4, 3, null]) as company_size,
        unnest([large_brl, firms_brl, all_brl - large_brl - firms_brl]) as performing_brl
    from pools
),

weighed as (
    select
        parts.*,
        weights.risk_weight_pct
    from parts
    inner join {{ ref('risk_weights') }} as weights
        on {{ is_of_class("coalesce(parts.modality_key, '')", 'parts.company_size', 'parts.largest_brl') }}
    qualify row_number() over (
            partition by parts.portfolio, parts.modality_key, parts.size_class, parts.company_size
            order by weights.precedence
        ) = 1
)

select
    weighed.portfolio,
    weighed.modality_key,
    sum(weighed.performing_brl) as performing_brl,
    sum(weighed.performing_brl * weighed.risk_weight_pct) / 100 as weighted_brl,
    weighted_brl * max(law.capital_ratio_pct) / 100 as capital_brl
from weighed
left join {{ ref('stg_inputs__today') }} as today on true
left join {{ ref('int_risk__portfolios') }} as books on weighed.portfolio = books.portfolio
left join {{ ref('int_series__statutory_rates') }} as law
    on law.reference_month = coalesce(books.reference_month, {{ month_of('today.as_of') }})
group by weighed.portfolio, weighed.modality_key
