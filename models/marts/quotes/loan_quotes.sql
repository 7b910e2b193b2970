-- Ours. The monthly rate that a new loan should carry to earn the target return on its capital, by Britto and Cerri's
-- equation 6 month by month. Its five parts add up to it. The instalment, IOF and CET are those at that rate.

with quotes as (
    select
        rates.*,
        payments.* exclude (payments.quote),
        doubts.* exclude (doubts.quote)
    from {{ ref('int_quotes__rates') }} as rates
    inner join {{ ref('int_quotes__cet') }} as payments on rates.quote = payments.quote
    left join {{ ref('int_quotes__flags') }} as doubts on rates.quote = doubts.quote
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
        running_cost_pct_aa / 12 + (100 * (rate - funding) - margin_pct_am) * (1 - pis_cofins_rate) as cost_pct_am,
        capital_share * target_pct_am as capital_pct_am,
        100 * (rate - funding) * pis_cofins_rate + capital_pct_am * income_tax_rate / (1 - income_tax_rate)
            as taxes_pct_am,
        funding_pct_aa,
        funding_basis,
        duration_months,
        capital_share * amount as capital_brl,
        target_raroc_pct,
        market_rate_pct_aa,
        market_month,
        concat_ws(', ', own_flags, portfolio_flags) as flags,
        {{ among_rates('from_memory', "['pis_pct', 'cofins_pct', 'irpj_pct', 'csll_pct']") }} as rates_from_memory,
        {{ is_synthetic() }} as is_synthetic
    from quotes
)

{{ with_quality('figures', from_memory=true) }}
