-- Ours. The monthly rate that a new loan should carry to earn the target return on its capital, by Britto and Cerri's
-- equation 6 month by month. Its five parts add up to it. The instalment, IOF and CET are those at that rate.

with quotes as (
    select
        rates.*,
        payments.* exclude (payments.quote)
    from {{ ref('int_quotes__rates') }} as rates
    inner join {{ ref('int_quotes__cet') }} as payments on rates.quote = payments.quote
)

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
    100 * (rate - funding) * pis_cofins_rate + capital_pct_am * income_tax_rate / (1 - income_tax_rate) as taxes_pct_am,
    funding_pct_aa,
    funding_basis,
    duration_months,
    capital_share * amount as capital_brl,
    target_raroc_pct,
    market_rate_pct_aa,
    market_month,
    nullif(array_to_string(list_sort(flags || list_distinct([
        case when funding_basis = 'selic' then 'selic_funding' when funding_basis is null then 'no_funding' end,
        case when funding_basis = 'curve' and user_pct_aa is not null then 'curve_before_your_funding' end,
        case when rate is null then 'no_rate' when cet_pct_aa is null then 'nothing_received' end
    ])), ', '), '') as flags,
    {{ among_rates('from_memory', "['pis_pct', 'cofins_pct', 'irpj_pct', 'csll_pct']") }} as rates_from_memory,
    {{ is_synthetic() }} as is_synthetic
from quotes
