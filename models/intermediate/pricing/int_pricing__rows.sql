-- Ours: the portfolio's price, shared out. Each row pays its own expected loss, the target on its share of capital by
-- variance or by the rule that sets it, its modality's costs by balance, and the provision by balance.

select
    parts.portfolio,
    books.filed_month,
    books.institution,
    books.scope,
    parts.obligor,
    parts.rating,
    parts.modality_key,
    parts.performing_brl,
    parts.random_loss_brl,
    books.binding_basis,
    coalesce(keys.capital_key, parts.variance) as capital_weight,
    books.capital_brl
    * coalesce(capital_weight / nullif(sum(capital_weight) over (partition by parts.portfolio), 0), 0) as capital_brl,
    costs.admin_cost_brl / costs.performing_brl as admin_share,
    (costs.admin_cost_brl - costs.fees_brl * {{ after_indirect_taxes() }}) / costs.performing_brl
    + books.provision_cost_brl / books.exposure_brl as cost_share,
    costs.funding_pct_aa,
    books.target_raroc_pct,
    books.income_tax_rate,
    books.pis_cofins_rate,
    books.cbs_ibs_rate,
    books.confidence,
    books.rates_from_memory,
    books.flags
from {{ ref('int_risk__contributions') }} as parts
inner join {{ ref('int_pricing__portfolios') }} as books on parts.portfolio = books.portfolio
inner join
    {{ ref('int_pricing__costs') }} as costs
    on {{ same_values('parts', 'costs', ['portfolio', 'modality_key']) }}
left join {{ ref('int_pricing__capital_keys') }} as keys
    on {{ same_values('parts', 'keys', ['portfolio', 'obligor', 'rating', 'modality_key']) }}
where parts.performing_brl > 0
