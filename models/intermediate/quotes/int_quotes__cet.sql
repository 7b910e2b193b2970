-- The CET (custo efetivo total) is the yearly return at which the instalments are worth what the borrower received.
-- Ours: months are equal, and the return is found by Newton's method on its logarithm, starting from the loan's rate.
-- A borrower who receives nothing has no CET.

with recursive steps as (
    select
        *,
        ln(1 + rate) as log_return,
        if(received_brl > 0, 1e0, null) as change
    from {{ ref('int_quotes__schedules') }}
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
    first_instalment_brl,
    iof_brl,
    iof_regime,
    charges_pct,
    case when change is not null then 100 * (exp(12 * log_return) - 1) end as cet_pct_aa
from steps
where not coalesce(change > 1e-9, false)
