-- Ours. The rate that a new loan should carry, its parts, and its instalment, IOF and CET. IOF is the flat rate, and
-- the daily one on each part of the principal until it is repaid, at 30 days a month and up to the law's limit. The CET
-- is the yearly return of the instalments on what is received, net of IOF and the fee, found by Newton's method.

with recursive schedules as (
    select
        *,
        [
            amount * ({{ opening_balance('rate', 't') }} * (1 + rate) - {{ opening_balance('rate', '(t + 1)') }})
            for t in generate_series(1, term_months)
        ] as instalments,
        amount / 100 * (iof_flat_pct + iof_pct_ad / power(1 + rate, grace_months) * {{ over_months(
            'if(t > grace_months, ' ~ opening_balance('rate', 't') ~ ' - ' ~ opening_balance('rate', '(t + 1)')
            ~ ', 0) * least(30 * t, iof_max_days)'
        ) }}) as iof_brl,
        amount - iof_brl - fee_brl as received_brl
    from {{ ref('int_quotes__rates') }}
),

steps as (
    select
        *,
        ln(1 + rate) as log_return,
        if(received_brl > 0, 1e0, null) as change
    from schedules
    union all
    select * exclude (worth, move) replace (log_return + move as log_return, abs(move) as change)
    from (
        select
            *,
            {{ over_months('instalments[t] * exp(-t * log_return)') }} as worth,
            ln(worth / received_brl) * worth / {{ over_months('t * instalments[t] * exp(-t * log_return)') }} as move
        from steps
        where change > 1e-9
    )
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
    instalments[grace_months + 1] as first_instalment_brl,
    iof_brl,
    case when change is not null then 100 * (exp(12 * log_return) - 1) end as cet_pct_aa,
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
        case when rate is null then 'no_rate' when change is null then 'nothing_received' end
    ])), ', '), '') as flags,
    {{ among_rates('from_memory', "['pis_pct', 'cofins_pct', 'irpj_pct', 'csll_pct']") }} as rates_from_memory,
    {{ is_synthetic() }} as is_synthetic
from steps
where not coalesce(change > 1e-9, false)
