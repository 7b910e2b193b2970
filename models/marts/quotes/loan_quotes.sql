-- Ours. The monthly rate that a new loan should carry to earn the target return on its capital, by Britto and Cerri's
-- equation 6 month by month. Its five parts add up to it. The instalment, IOF and CET are those at the offered rate, or
-- else at that one. A floating loan's rates are what it pays on top of its index. No return is under -100%.

with quotes as (
    select
        rates.*,
        payments.* exclude (payments.quote),
        doubts.* exclude (doubts.quote, doubts.fault),
        ceilings.ceiling_pct_am,
        -- A real paid at the start, as percent of the balance in each month.
        coalesce(100 / rates.principal / rates.worth, 0) as per_month,
        {{ months_a_year() }} as months_a_year
    from {{ ref('int_quotes__rates') }} as rates
    inner join {{ ref('int_quotes__cet') }} as payments on rates.quote = payments.quote
    left join {{ ref('int_quotes__flags') }} as doubts on rates.quote = doubts.quote
    left join {{ ref('int_quotes__ceilings') }} as ceilings on rates.quote = ceilings.quote
    where rates.is_card is null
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
        {{ stated_rate('rate') }} as rate_pct_am,
        {{ annualise('rate_pct_am') }} as rate_pct_aa,
        first_instalment_brl,
        iof_brl,
        cet_pct_aa,
        coalesce(rate_pct_am - 100 * spread, 100 * funding) as funding_pct_am,
        coalesce(mean_hazard_pct_am, hazard_pct_am) * lgd as loss_pct_am,
        case
            when rate is not null then running_cost_pct_aa / months_a_year + (upfront_cost_brl - fee_brl) * per_month
        end as cost_pct_am,
        capital_share * target_pct_am as capital_pct_am,
        100 * spread * pis_cofins_rate + capital_pct_am * income_tax_rate / (1 - income_tax_rate)
        + {{ cbs_ibs_share() }} * (
            100 * spread + fee_brl * per_month
            - {{ deductible('loss_pct_am', 'admin_cost_pct_aa / months_a_year + upfront_cost_brl * per_month') }}
        ) as taxes_pct_am,
        funding_pct_aa,
        funding_basis,
        duration_months,
        capital_share * coalesce(financed_brl, amount) as capital_brl,
        target_raroc_pct,
        market_rate_pct_aa,
        market_month,
        concat_ws(', ', own_flags, portfolio_flags) as flags,
        {{ taxes_from_memory('from_memory') }} as rates_from_memory,
        {{ is_synthetic() }} as is_synthetic,
        law_date,
        lender_kind,
        pis_cofins_rate,
        cbs_ibs_rate,
        income_tax_rate,
        later_law_date,
        {{ stated_rate('later_rate') }} as later_rate_pct_am,
        {{ annualise('later_rate_pct_am') }} as later_rate_pct_aa,
        iof_regime,
        ceiling_pct_am,
        binding_basis as capital_basis,
        irb_share * coalesce(financed_brl, amount) as irb_capital_brl,
        standardised_share * coalesce(financed_brl, amount) as standardised_capital_brl,
        weight_pct as risk_weight_pct,
        modality_key,
        rating,
        day_count,
        {{ due_date('(grace_months + 1)') }} as first_due_date,
        finance_iof,
        insurance_brl,
        fee_brl,
        financed_brl,
        received_brl,
        prepayment_pct_aa,
        case when index_pct is not null then coalesce(offered_rate_pct_am, 0) else offered_rate_pct_am end
            as offered_rate_pct_am,
        {{ annualise('if(achieved_pct_am < -100, -100, achieved_pct_am)', 'months_a_year') }} as achieved_raroc_pct,
        surplus_brl,
        index,
        case when index is not null then coalesce(index_pct, 100) end as index_pct,
        cdi_pct_aa,
        100 * rate as all_in_pct_am,
        100 * (power(1 + rate, months_a_year / {{ var('business_days_per_year') }}) - 1)
        / nullif(power(1 + cdi_pct_aa / 100, 1e0 / {{ var('business_days_per_year') }}) - 1, 0) as required_index_pct
    from quotes
)

{{ with_quality('figures', from_memory=true, newer=[
    'law_date', 'lender_kind', 'pis_cofins_rate', 'cbs_ibs_rate', 'income_tax_rate', 'later_law_date',
    'later_rate_pct_am', 'later_rate_pct_aa', 'iof_regime', 'ceiling_pct_am', 'capital_basis', 'irb_capital_brl',
    'standardised_capital_brl', 'risk_weight_pct', 'modality_key', 'rating', 'day_count', 'first_due_date',
    'finance_iof', 'insurance_brl', 'fee_brl', 'financed_brl', 'received_brl', 'prepayment_pct_aa',
    'offered_rate_pct_am', 'achieved_raroc_pct', 'surplus_brl', 'index', 'index_pct', 'cdi_pct_aa', 'all_in_pct_am',
    'required_index_pct'
]) }}
