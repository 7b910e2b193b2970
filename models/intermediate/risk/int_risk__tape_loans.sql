-- A tape's own figures, and the rating scale's where it gives none. A pd of one is a loan already in default.
-- A tape without a portfolio column is named after its file, and without an obligor column each row is an obligor.

with loans as (
    select
        loans.*,
        case
            when loans.pd is null and scale.pd is null then {{ refuse('loans.file_name', 'loans.line',
                "'the rating is not in the rating_scale seed, and the row has no pd'") }}
            else coalesce(loans.pd, scale.pd)
        end as probability,
        coalesce(loans.pd_sd, case when loans.pd is null then scale.pd_sd end, 0) as deviation,
        loans.exposure_brl * coalesce(loans.lgd, case when loans.pd is null then scale.lgd end, 1) as loss_brl
    from {{ ref('raw_portfolios__loans') }} as loans
    left join {{ ref('int_risk__scale') }} as scale on replace(upper(loans.rating), ' ', '_') = scale.rating
)

select
    file_name,
    document_id,
    sheet,
    line,
    coalesce(portfolio, {{ file_stem('file_name') }}) as portfolio,
    coalesce(obligor, {{ place_in_file() }}) as obligor,
    upper(rating) as rating,
    has_sectors,
    exposure_brl,
    case when probability = 1 then loss_brl else 0 end as certain_loss_brl,
    case when probability < 1 and probability > 0 then loss_brl else 0 end as size_brl,
    size_brl * probability as random_loss_brl,
    size_brl * deviation as loss_volatility_brl
from loans
