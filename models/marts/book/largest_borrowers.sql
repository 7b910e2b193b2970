-- The ten largest borrowers or economic groups of each filed month, by rank only. Each has its share of economic
-- capital by its part of the variance, as in risk_contributions. `custo export --contracts` names them.

with borrowers as (
    select
        books.reference_month,
        books.portfolio,
        books.institution,
        parts.borrower_rank,
        starts_with(parts.borrower, 'group ') as is_group,
        sum(parts.exposure_brl) as exposure_brl,
        sum(parts.exposure_brl) / books.exposure_brl as exposure_share,
        case when filed.previous_month is not null then sum(parts.exposure_brl - parts.earlier_brl) end as change_brl,
        sum(parts.defaulted_brl) as defaulted_brl,
        coalesce((
            sum(parts.random_loss_brl) * sum(parts.size_brl)
            + sum(parts.random_loss_brl * coalesce(sectors.covariance_brl, 0))
        ) / nullif(power(books.loss_sd_brl, 2), 0), 0) as risk_share,
        books.confidence,
        risk_share * books.economic_capital_brl as economic_capital_brl,
        {{ is_synthetic() }} as is_synthetic,
        books.risk_flags as flags
    from {{ ref('int_book__borrowers') }} as parts
    inner join {{ ref('int_book__months') }} as books
        on parts.reference_month = books.reference_month and parts.institution = books.institution
    inner join {{ ref('int_scr3040__months') }} as filed
        on parts.reference_month = filed.reference_month and parts.institution = filed.institution
    left join {{ ref('int_risk__covariances') }} as sectors
        on books.book_key = sectors.portfolio and parts.modality_key = sectors.sector
    group by
        books.reference_month, books.portfolio, books.institution, books.exposure_brl, books.loss_sd_brl,
        books.confidence, books.economic_capital_brl, books.risk_flags, filed.previous_month, parts.borrower_rank,
        parts.borrower
)

{{ with_quality('borrowers') }}
