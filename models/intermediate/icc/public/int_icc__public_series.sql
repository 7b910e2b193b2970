-- The public series of every modality, in each month that has any modality's balance. Ours: a safra's funding cost is
-- its cell's new-loan rate less the cell's new-loan spread. What a cell's balance holds beyond its known modalities is
-- Outros, as when BCB splits a new modality out of it. One that we know to be so split has no row without its series.

with series as (
    select * from {{ ref('int_series__months') }}
),

codes as (
    select
        codes.*,
        modalities.segment as cell,
        modalities.proxy_modality_key is not null as is_outros,
        cells.sgs_balance_code as cell_balance_code,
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
),

published as (
    select
        months.reference_month,
        codes.modality_key,
        codes.cell,
        codes.is_outros,
        1e6 * {{ value_of('codes.cell_balance_code') }} as cell_brl,
        1e6 * {{ value_of('codes.sgs_balance_code') }} as balance_brl,
        1e6 * case
            when max(codes.sgs_balance_less_code) is null then 0
            else {{ value_of('codes.sgs_balance_less_code') }}
        end as less_brl,
        1e6 * {{ value_of('codes.sgs_concessions_code') }} as granted_brl,
        {{ value_of('codes.sgs_rate_code') }} as rate_pct_aa,
        {{ value_of('codes.cell_rate_code') }} - {{ value_of('codes.cell_spread_code') }} as funding_pct_aa,
        {{ value_of('codes.sgs_arrears_code') }} as arrears_pct
    from months
    cross join codes
    left join series on months.reference_month = series.reference_month
    group by months.reference_month, codes.modality_key, codes.cell, codes.is_outros
    having bool_or(codes.is_split_from_outros) is not true or balance_brl + granted_brl + rate_pct_aa is not null
),

cells as (
    select
        reference_month,
        cell,
        max(cell_brl) - {{ strict_sum('balance_brl - less_brl') }} as remainder_brl
    from published
    group by all
    having abs(remainder_brl) > {{ var('icc_remainder_tolerance') }} * max(cell_brl)
)

select
    published.reference_month,
    published.modality_key,
    {{ not_below_zero('published.balance_brl - published.less_brl + coalesce(cells.remainder_brl, 0)') }}
        as balance_brl,
    published.granted_brl,
    published.rate_pct_aa,
    published.funding_pct_aa,
    published.arrears_pct / 100 * (published.balance_brl - published.less_brl + coalesce(cells.remainder_brl, 0))
        as past_due_90_brl,
    cells.remainder_brl
from published
left join cells
    on published.reference_month = cells.reference_month and published.cell = cells.cell and published.is_outros
