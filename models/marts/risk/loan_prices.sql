-- Ours: the portfolio's price, shared out. Each loan pays its own expected loss, the target on its share of capital by
-- variance, and administrative and provision costs by its balance. Britto and Cerri, equation 6.

with shares as (
    select
        books.* exclude (books.exposure_brl, books.expected_loss_brl, books.capital_brl),
        parts.obligor,
        parts.rating,
        parts.modality_key,
        parts.performing_brl,
        parts.random_loss_brl,
        books.capital_brl
        * coalesce(parts.variance / nullif(sum(parts.variance) over (partition by parts.portfolio), 0), 0)
            as capital_brl,
        (books.admin_cost_brl + books.provision_cost_brl) * parts.performing_brl / books.exposure_brl as costs_brl
    from {{ ref('int_risk__contributions') }} as parts
    inner join {{ ref('int_pricing__portfolios') }} as books on parts.portfolio = books.portfolio
    where parts.performing_brl > 0
)

select
    shares.portfolio,
    shares.obligor,
    shares.rating,
    shares.modality_key,
    shares.performing_brl as exposure_brl,
    shares.random_loss_brl as expected_loss_brl,
    shares.capital_brl as economic_capital_brl,
    {{ required_spread('shares.capital_brl', 'shares.random_loss_brl + shares.costs_brl') }} as required_spread_brl,
    100 * required_spread_brl / (shares.performing_brl - shares.random_loss_brl) as required_spread_pct_aa,
    contracted.contracted_rate_pct_aa,
    contracted.contracted_spread_pct_aa,
    contracted.contracted_spread_pct_aa - required_spread_pct_aa as surplus_pp,
    {{ is_synthetic() }} as is_synthetic,
    shares.rates_from_memory
from shares
left join {{ ref('int_pricing__contracted') }} as contracted
    on split_part(shares.portfolio, ':', 2) = contracted.institution
        and shares.modality_key = contracted.modality_key and shares.rating = contracted.rating
