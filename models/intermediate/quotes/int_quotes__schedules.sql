-- Ours. A quote's instalments at its rate, and what the borrower receives after IOF and the fee. IOF is the flat rate,
-- and the daily one on each part of the principal until it is repaid, at 30 days a month and up to the law's limit.

with loans as (
    select
        rates.*,
        law.* exclude (law.quote, law.is_assumed)
    from {{ ref('int_quotes__rates') }} as rates
    inner join {{ ref('int_quotes__iof') }} as law on rates.quote = law.quote
)

select
    quote,
    term_months,
    rate,
    iof_regime,
    [
        amount * ({{ opening_balance('rate', 't') }} * (1 + rate) - {{ opening_balance('rate', '(t + 1)') }})
        for t in generate_series(1, term_months)
    ] as instalments,
    instalments[grace_months + 1] as first_instalment_brl,
    amount / 100 * (iof_flat_pct + iof_pct_ad / power(1 + rate, grace_months) * {{ over_months(
        'if(t > grace_months, ' ~ opening_balance('rate', 't') ~ ' - ' ~ opening_balance('rate', '(t + 1)')
        ~ ', 0) * least(30 * t, iof_max_days)'
    ) }}) as iof_brl,
    amount - iof_brl - fee_brl as received_brl,
    100 * (list_sum(instalments) + fee_brl - amount) / amount as charges_pct
from loans
