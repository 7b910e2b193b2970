-- Ours. A safra's weight is what remains of its concessions, by the run-off shape of its class of loan. Loans from
-- before the series begin have no rate and get no weight, as in Nota Técnica 45, equation 12. `dated_share` is the
-- share of the balance that remains once those, and any months missing from the series, are taken out.

with months as (
    select
        *,
        -sqrt(pi() / 2) * history_months / (life_months - 0.5) as deviations,
        case run_off
            when 'instalment' then opening_brl * 2 * {{ normal_cdf('deviations') }}
            when 'geometric' then opening_brl * power(1 - 1 / life_months, history_months)
            else exp(log_survival)
        end as opening
    from {{ ref('int_icc__public_safras') }}
),

remainders as (
    select
        months.reference_month,
        months.modality_key,
        months.opening,
        safras.reference_month as safra_month,
        safras.is_gap,
        {{ safra_remainder('safras', 'months', 'months.history_months - safras.history_months') }} as remainder
    from months
    inner join {{ ref('int_icc__public_safras') }} as safras
        on months.modality_key = safras.modality_key and months.reference_month >= safras.reference_month
)

select
    reference_month,
    modality_key,
    safra_month,
    remainder / sum(remainder) over book as weight,
    coalesce(sum(remainder) filter (where not is_gap) over book, 0) / (opening + sum(remainder) over book)
        as dated_share
from remainders
where remainder > 1e-200
window book as (partition by reference_month, modality_key)
