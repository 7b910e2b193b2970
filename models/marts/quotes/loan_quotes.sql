-- Ours. The monthly rate that a new loan should carry to earn the target return on its capital, by Britto and Cerri's
-- equation 6 month by month. Its five parts add up to it. The instalment, IOF and CET are those at that rate.

with quotes as (
    select
        rates.*,
        payments.* exclude (payments.quote),
        doubts.* exclude (doubts.quote),
        ceilings.ceiling_pct_am,
        -- A real paid at the start, as percent of the balance in each month.
        coalesce(100 / rates.amount / rates.worth, 0) as per_month
    from {{ ref('int_quotes__rates') }} as rates
    inner join {{ ref('int_quotes__cet') }} as payments on rates.quote = payments.quote
    left join {{ ref('int_quotes__flags') }} as doubts on rates.quote = doubts.quote
    left join {{ ref('int_quotes__ceilings') }} as ceilings on rates.quote = ceilings.quote
),

figures as (
    select
        quote,
        amount as amount_brl,
        term_months,
        grace_months,
        amortisation,
        person as borrower,
        portfolio,
        pd,
        lgd,
        100 * rate as rate_pct_am,
        {{ annualise('100 * rate') }} as rate_pct_aa,
        first_instalment_brl,
        iof_brl,
        cet_pct_aa,
        100 * funding as funding_pct_am,
        hazard_pct_am * lgd as loss_pct_am,
        case when rate is not null then running_cost_pct_aa / 12 + (upfront_cost_brl - fee_brl) * per_month end
            as cost_pct_am,
        capital_share * target_pct_am as capital_pct_am,
        100 * (rate - funding) * pis_cofins_rate + capital_pct_am * income_tax_rate / (1 - income_tax_rate)
        + {{ cbs_ibs_share() }} * (
            100 * (rate - funding) + fee_brl * per_month
            - {{ deductible('loss_pct_am', 'admin_cost_pct_aa / 12 + upfront_cost_brl * per_month') }}
        ) as taxes_pct_am,
        funding_pct_aa,
        funding_basis,
        duration_months,
        capital_share * amount as capital_brl,
        target_raroc_pct,
        market_rate_pct_aa,
        market_month,
        concat_ws(', ', own_flags, portfolio_flags) as flags,
        {{ flags_of("[name for name in from_memory if regexp_matches(name, '^(pis|cofins|cbs|irpj|csll)_')]") }}
            as rates_from_memory,
        {{ is_synthetic() }} as is_synthetic,
        law_date,
        lender_kind,
        pis_cofins_rate,
        cbs_ibs_rate,
        income_tax_rate,
        later_law_date,
        100 * later_rate as later_rate_pct_am,
        {{ annualise('100 * later_rate') }} as later_rate_pct_aa,
        iof_regime,
        ceiling_pct_am,
        binding_basis as capital_basis,
        irb_share * amount as irb_capital_brl,
        standardised_share * amount as standardised_capital_brl,
        weight_pct as risk_weight_pct
    from quotes
)

{{ with_quality('figures', from_memory=true, newer=[
    'law_date', 'lender_kind', 'pis_cofins_rate', 'cbs_ibs_rate', 'income_tax_rate', 'later_law_date',
    'later_rate_pct_am', 'later_rate_pct_aa', 'iof_regime', 'ceiling_pct_am', 'capital_basis', 'irb_capital_brl',
    'standardised_capital_brl', 'risk_weight_pct'
]) }}
