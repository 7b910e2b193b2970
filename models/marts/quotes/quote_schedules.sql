-- Each month of a quote's contract, at the offered rate or else the required one. The principal repaid is the fall in
-- the balance, and interest is the rest of the instalment, so rounded rows add up. In grace the balance grows.

with months as (
    select
        quotes.* replace (rates.first_due_date as first_due_date),
        schedules.times,
        schedules.owed,
        schedules.instalments,
        unnest(generate_series(1, quotes.term_months)) as t
    from {{ ref('loan_quotes') }} as quotes
    inner join {{ ref('int_quotes__schedules') }} as schedules on quotes.quote = schedules.quote
    inner join {{ ref('int_quotes__rates') }} as rates on quotes.quote = rates.quote
    where schedules.owed is not null
)

select
    quote,
    cast(t as integer) as month_number,
    {{ due_date('t') }} as due_date,
    round(30 * {{ period_length() }}) as interest_days,
    {{ in_centavos('financed_brl * owed[t]') }} as opening_balance_brl,
    {{ in_centavos('financed_brl * coalesce(owed[t + 1], 0)') }} as closing_balance_brl,
    {{ in_centavos('instalments[t] - opening_balance_brl + closing_balance_brl') }} as interest_brl,
    {{ in_centavos('opening_balance_brl - closing_balance_brl') }} as principal_brl,
    instalments[t] as instalment_brl,
    power((1 - pd) * (1 - prepayment_pct_aa / 100), {{ time_before() }} / {{ months_a_year() }}) as surviving_share,
    is_synthetic,
    flags,
    quality
from months
