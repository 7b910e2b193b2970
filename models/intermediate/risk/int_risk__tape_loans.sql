-- A tape's own figures, and the rating scale's where it gives none. A pd of one is a loan already in default.

{{ config(materialized='view') }}

with loans as (
    select
        loans.* exclude (loans.exposure_brl),
        loans.exposure_brl * loans.sector_weight as exposure_brl,
        case
            when loans.pd is null and scale.pd is null then {{ refuse('loans.file_name', 'loans.line',
                gettext('the rating is not in the rating_scale seed or in assumptions/, and the row has no pd')) }}
            else coalesce(loans.pd, scale.pd)
        end as probability,
        coalesce(loans.pd_sd, case when loans.pd is null then scale.pd_sd end, 0) as deviation,
        coalesce(loans.lgd, scale.lgd, 1) as severity,
        case when loans.pd is null then scale.pd_basis else 'tape' end as pd_basis,
        case when loans.lgd is not null then 'tape' else coalesce(scale.lgd_basis, 'placeholder') end as lgd_basis
    from {{ ref('stg_portfolios__loans') }} as loans
    left join {{ ref('int_risk__scale') }} as scale
        on {{ rating_key('loans.rating') }} = scale.rating and scale.modality_key = 'any'
            and scale.institution is null
)

select
    file_name,
    document_id,
    sheet,
    line,
    portfolio,
    obligor,
    -- DuckDB's own hash collides on similar texts, which would merge two obligors.
    md5_number_lower(portfolio || chr(31) || obligor) as exposure_id,
    rating,
    sector,
    pd_basis,
    lgd_basis,
    exposure_brl,
    case when probability < 1 then exposure_brl else 0 end as performing_brl,
    (exposure_brl - performing_brl) * severity as certain_loss_brl,
    case when probability > 0 then performing_brl * severity else 0 end as size_brl,
    size_brl * probability as random_loss_brl,
    size_brl * deviation as loss_volatility_brl
from loans
