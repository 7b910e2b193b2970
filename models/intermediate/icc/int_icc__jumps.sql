-- Ours. Old loans keep their rates, so a month's change in the ICC should come mostly from that month's new loans. This
-- gives the change that they do not explain, as a share of last month's rate; a large one points to a faulty filing.
-- Revolving credit is repriced every month, and is not counted.

with modalities as (
    select
        rates.*,
        modalities.is_revolving
    from {{ ref('int_icc__modality_rates') }} as rates
    inner join {{ ref('modalities') }} as modalities on rates.modality_key = modalities.modality_key
    where rates.rate_pct_am is not null
),

new_safras as (
    select * from {{ ref('int_icc__rated_safras') }}
    where safra_month = reference_month and rated_weight > 0
)

select
    later.reference_month,
    later.method,
    later.institution,
    sum(later.balance_brl * case
        when later.is_revolving then 0
        else later.rate_pct_am - earlier.rate_pct_am
            - coalesce(
                new_safras.rated_weight / later.rate_coverage * (new_safras.rate_pct_am - earlier.rate_pct_am), 0
            )
    end) / nullif(sum(later.balance_brl * earlier.rate_pct_am), 0) as unexplained_change_share
from modalities as later
inner join modalities as earlier
    on {{ same_values('later', 'earlier', ['method', 'institution', 'modality_key']) }}
        and later.reference_month = {{ add_months('earlier.reference_month', 1) }}
left join new_safras
    on {{ same_values('later', 'new_safras', ['reference_month', 'method', 'institution', 'modality_key']) }}
group by all
