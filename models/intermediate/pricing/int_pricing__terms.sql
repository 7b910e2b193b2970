-- What a 3040's contract needs from its row of loan_prices to be priced alone. Economic capital follows variance: a
-- contract's expected loss times its borrower's size plus its sector's covariance. Regulatory capital follows balance.

with variances as (
    select
        exposures.portfolio,
        exposures.rating,
        exposures.modality_key,
        sectors.covariance_brl,
        sum(exposures.random_loss_brl * (exposures.size_brl + sectors.covariance_brl)) as variance
    from {{ ref('int_risk__scr_exposures') }} as exposures
    inner join {{ ref('int_risk__covariances') }} as sectors
        on exposures.portfolio = sectors.portfolio and exposures.modality_key = sectors.sector
    where exposures.past_month is null
    group by all
)

select
    priced.portfolio,
    priced.filed_month as reference_month,
    priced.institution,
    priced.scope = 'all' as is_whole,
    priced.rating,
    priced.modality_key,
    coalesce(variances.covariance_brl, 0) as covariance_brl,
    if(priced.binding_basis != 'economic', priced.capital_brl / priced.performing_brl, 0) as capital_per_real,
    if(capital_per_real > 0, 0, coalesce(priced.capital_brl / nullif(variances.variance, 0), 0))
        as capital_per_variance,
    priced.admin_share,
    priced.cbs_ibs_rate,
    priced.cost_share,
    {{ monthly('priced.funding_pct_aa') }} as funding_pct_am,
    priced.target_raroc_pct,
    priced.income_tax_rate,
    priced.pis_cofins_rate
from {{ ref('int_pricing__rows') }} as priced
left join variances on {{ same_values('priced', 'variances', ['portfolio', 'rating', 'modality_key']) }}
where priced.modality_key is not null
