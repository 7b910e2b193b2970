-- Ours. Lenders are taken to spend on credit, treasury and services in proportion to their gross margins (Estudo
-- Especial 51, section VIII), over five years. Each bears its share of the funding expense; a loss earns no share, and
-- with no margin at all the share is that of assets. JCP falls on credit by assets (the paper's second improvement).

with margins as (
    select
        year,
        scope,
        institution,
        credit_income_brl - funding_expense_brl * credit_funding_share as credit_margin,
        treasury_income_brl - funding_expense_brl * treasury_funding_share as treasury_margin,
        service_income_brl as service_margin,
        card_fees_brl,
        credit_margin + treasury_margin + service_margin is not null as is_known
    from {{ ref('int_decomposition__statements') }}
),

smoothed as (
    select
        year,
        scope,
        institution,
        greatest(0, sum(credit_margin) filter (where is_known) over recent) as credit_margin_brl,
        greatest(0, sum(treasury_margin) filter (where is_known) over recent)
        + greatest(0, sum(service_margin) filter (where is_known) over recent) as other_margins_brl,
        sum(card_fees_brl) filter (where is_known) over recent as card_margin_brl,
        count(*) filter (where is_known) over recent as margin_years
    from margins
    window
        recent as (
            partition by scope, institution
            order by year range {{ (var('decomposition_margin_years') | int - 1) | abs }} preceding
        )
    qualify margin_years > 0
)

select
    lenders.*,
    lenders.credit_brl / lenders.adjusted_assets_brl as asset_share,
    coalesce(
        smoothed.credit_margin_brl / nullif(smoothed.credit_margin_brl + smoothed.other_margins_brl, 0),
        case when smoothed.year is not null then least(1, asset_share) end
    ) as credit_share,
    lenders.administrative_brl * credit_share as credit_administrative_brl,
    least(1 - credit_share, coalesce(
        smoothed.card_margin_brl / nullif(smoothed.credit_margin_brl + smoothed.other_margins_brl, 0), 0
    )) * lenders.administrative_brl as card_administrative_brl,
    lenders.jcp_brl * asset_share as credit_jcp_brl,
    smoothed.margin_years
from {{ ref('int_decomposition__statements') }} as lenders
left join smoothed on {{ same_values('lenders', 'smoothed', ['year', 'scope', 'institution']) }}
