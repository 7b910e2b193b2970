-- Ours. Each new safra shrinks the older ones in proportion, so safra k weighs a(k) (1 - a(k+1)) ... (1 - a(t)),
-- where a is the entry share. A share of one ends all that came before it.

with runs as (
    select
        *,
        count(*) filter (where entry_share = 1) over to_date as run,
        sum(case when entry_share < 1 then ln(1 - entry_share) else 0 end) over to_date as log_survival
    from {{ ref('int_icc__public_entry_shares') }}
    window to_date as (partition by modality_key order by reference_month)
)

select
    months.reference_month,
    months.modality_key,
    safras.reference_month as safra_month,
    safras.entry_share * exp(months.log_survival - safras.log_survival) as weight
from runs as months
inner join runs as safras
    on months.modality_key = safras.modality_key
        and months.run = safras.run
        and months.reference_month >= safras.reference_month
where safras.entry_share > 0
