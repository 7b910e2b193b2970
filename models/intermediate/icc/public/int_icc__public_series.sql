-- The public series of every modality, in each month that has any modality's balance. Ours: a safra's funding cost
-- is its cell's new-loan rate less the cell's new-loan spread.

with series as (
    select * from {{ ref('int_series__months') }}
),

codes as (
    select
        codes.*,
        cells.sgs_rate_code as cell_rate_code,
        cells.sgs_spread_code as cell_spread_code
    from {{ ref('modality_series') }} as codes
    inner join {{ ref('modalities') }} as modalities on codes.modality_key = modalities.modality_key
    inner join {{ ref('segments') }} as cells on modalities.segment = cells.segment
    where codes.sgs_balance_code is not null
),

months as (
    select distinct series.reference_month
    from series
    semi join codes on series.sgs_code = codes.sgs_balance_code
)

select
    months.reference_month,
    codes.modality_key,
    1e6 * (
        {{ value_of('codes.sgs_balance_code') }}
        - case when codes.sgs_balance_less_code is null then 0 else {{ value_of('codes.sgs_balance_less_code') }} end
    ) as balance_brl,
    1e6 * {{ value_of('codes.sgs_concessions_code') }} as granted_brl,
    {{ value_of('codes.sgs_rate_code') }} as rate_pct_aa,
    {{ value_of('codes.cell_rate_code') }} - {{ value_of('codes.cell_spread_code') }} as funding_pct_aa,
    {{ value_of('codes.sgs_arrears_code') }} / 100 * balance_brl as past_due_90_brl
from months
cross join codes
left join series on months.reference_month = series.reference_month
group by months.reference_month, codes.modality_key, codes.sgs_balance_less_code
