-- Ours. A contract's principal, its instalments, and what the borrower receives. Financed IOF and insurance join the
-- principal, and both bear IOF. Otherwise they are taken from the amount, as the fee always is. On the calendar, IOF
-- and the instalments are rounded to the centavo.

with loans as (
    select
        {% for name in [
            'quote', 'amount', 'term_months', 'grace_months', 'amortisation', 'day_count', 'times', 'is_even',
            'iof_days', 'finance_iof', 'insurance_brl', 'fee_brl'
        ] %}
            rates.{{ name }},
        {% endfor %}
        rates.contract_rate as rate,
        law.* exclude (law.quote, law.is_assumed)
    from {{ ref('int_quotes__rates') }} as rates
    inner join {{ ref('int_quotes__iof') }} as law on rates.quote = law.quote
),

discounted as (
    select
        *,
        {{ discounts() }} as discounts
    from loans
),

owing as (
    select
        *,
        case when rate is not null then {{ balances() }} end as owed
    from discounted
),

shared as (
    select
        *,
        case when rate is not null then {{ iof_share() }} end as iof_share
    from owing
),

taxed as (
    select
        *,
        {{ in_centavos('iof_share * if(finance_iof, (amount + insurance_brl) / (1 - iof_share), amount)') }} as iof_brl,
        if(finance_iof, amount + insurance_brl + iof_brl, amount) as financed_brl
    from shared
),

paid as (
    select
        *,
        {{ each_month(in_centavos(
            'financed_brl * if(t > grace_months, owed[t] * power(1 + rate, ' ~ period_length()
            ~ ') - coalesce(owed[t + 1], 0), 0)'
        )) }} as instalments
    from taxed
)

select
    quote,
    term_months,
    day_count,
    times,
    rate,
    iof_regime,
    owed,
    instalments,
    case when rate is not null then instalments[grace_months + 1] end as first_instalment_brl,
    iof_brl,
    financed_brl,
    financed_brl - iof_brl - insurance_brl - fee_brl as received_brl,
    case when rate is not null then 100 * (list_sum(instalments) + fee_brl - financed_brl) / amount end as charges_pct
from paid
