-- Each modality's month, with its balance over 90 days late. Ours: a modality without a public series of arrears takes
-- what its group's series leaves, by balance, as companies' cards do. Card purchases are never late.

with modalities as (
    select
        rates.*,
        modalities.segment as cell,
        modalities.product,
        modalities.is_on_lending,
        modalities.proxy_modality_key is not null as is_outros,
        codes.is_dollar_line,
        case when modalities.is_interest_free then 0 else rates.past_due_90_brl end as own_brl,
        case when rates.method = 'public' then codes.sgs_shared_arrears_code end as shared_code
    from {{ ref('int_icc__modality_rates') }} as rates
    inner join {{ ref('modalities') }} as modalities on rates.modality_key = modalities.modality_key
    left join {{ ref('modality_series') }} as codes on rates.modality_key = codes.modality_key
),

shared as (
    select
        modalities.*,
        (series.value / 100 * sum(modalities.balance_brl) over same - coalesce(sum(modalities.own_brl) over same, 0))
        / sum(modalities.balance_brl) filter (where modalities.own_brl is null) over same as shared_ratio
    from modalities
    left join {{ ref('int_series__months') }} as series
        on modalities.reference_month = series.reference_month and modalities.shared_code = series.sgs_code
    window same as (partition by modalities.reference_month, modalities.institution, modalities.shared_code)
)

select
    * exclude (past_due_90_brl, own_brl, shared_code, shared_ratio),
    coalesce(own_brl, {{ not_below_zero('shared_ratio') }} * balance_brl) as past_due_90_brl
from shared
