-- The CET (custo efetivo total) is the yearly return at which the instalments are worth what the borrower received. On
-- the calendar, time is days over 365 (Resolução CMN 4.881). Ours: the return is found by Newton's method on its
-- logarithm, starting from the loan's rate. A borrower who receives nothing has no CET.

with recursive steps as (
    select
        * exclude (owed),
        ln(1 + rate) as log_return,
        if(received_brl > 0, 1e0, null) as change,
        0 as step
    from {{ ref('int_quotes__schedules') }}
    union all
    select
        * exclude (values_brl, worth, move) replace (
            log_return + move as log_return, abs(move) as change, step + 1 as step
        )
    from (
        select
            *,
            list_sum(values_brl) as worth,
            ln(nullif(worth, 0) / received_brl) * worth / {{ over_months('times[t] * values_brl[t]') }} as move
        from (
            select
                *,
                {{ each_month('instalments[t] * exp(-times[t] * log_return)') }} as values_brl
            from steps
            where change > 1e-9 and step < 200
        )
    )
)

select
    quote,
    first_instalment_brl,
    iof_brl,
    iof_regime,
    financed_brl,
    received_brl,
    charges_pct,
    case when change <= 1e-9 then 100 * (exp({{ months_a_year() }} * log_return) - 1) end as cet_pct_aa
from steps
where not coalesce(change > 1e-9 and step < 200, false)
