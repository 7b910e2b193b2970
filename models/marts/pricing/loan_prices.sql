-- The spread that each part of a portfolio requires (Britto and Cerri, equation 6) and, for a 3040, what its contracts
-- earn. Both are in reais a year, and in percent of the balance less expected loss. As in `icc`, a row whose contracts
-- mostly lack a funding cost has no contracted spread.

with figures as (
    select
        shares.portfolio,
        shares.obligor,
        shares.rating,
        shares.modality_key,
        shares.performing_brl as exposure_brl,
        shares.random_loss_brl as expected_loss_brl,
        shares.capital_brl as economic_capital_brl,
        {{ required_spread(
            'shares.capital_brl', 'shares.random_loss_brl + shares.cost_share * shares.performing_brl',
            deductible('shares.random_loss_brl', 'shares.admin_share * shares.performing_brl')
        ) }} as required_spread_brl,
        100 * required_spread_brl / {{ earning('shares.performing_brl', 'shares.random_loss_brl') }}
            as required_spread_pct_aa,
        {{ annualise('contracted.rate_pct_am') }} as contracted_rate_pct_aa,
        100 * compared.earned_brl / compared.earning_brl as contracted_spread_pct_aa,
        100 * compared.surplus_brl / compared.earning_brl as surplus_pp,
        {{ is_synthetic() }} as is_synthetic,
        shares.rates_from_memory,
        contracted.earned_brl,
        contracted.underpriced_brl,
        contracted.compared_brl,
        concat_ws(
            ', ',
            case when shares.modality_key is not null and compared.portfolio is null then 'not_comparable' end,
            shares.flags
        ) as flags,
        shares.confidence,
        shares.binding_basis as capital_basis,
        compared.surplus_brl
    from {{ ref('int_pricing__rows') }} as shares
    left join {{ ref('int_pricing__contracted') }} as contracted
        on {{ same_values('shares', 'contracted', ['portfolio', 'rating', 'modality_key']) }}
    left join {{ ref('int_pricing__contracted') }} as compared
        on {{ same_values('shares', 'compared', ['portfolio', 'rating', 'modality_key']) }}
            and compared.compared_brl >= {{ var('funding_min_coverage') }} * shares.performing_brl
)

{{ with_quality('figures', from_memory=true, newer=['capital_basis', 'surplus_brl']) }}
