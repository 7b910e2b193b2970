-- What each lender booked, and the part that falls on credit. JCP falls on it by credit's share of adjusted assets
-- (Estudo Especial 51, second improvement), administrative cost by its share of margins, or of assets if there is none.

with lenders as (
    select
        lenders.*,
        lenders.credit_brl / lenders.adjusted_assets_brl as asset_share,
        coalesce(margins.credit_share, case when margins.year is not null then asset_share end) as credit_share,
        margins.margin_years
    from {{ ref('int_decomposition__lender_years') }} as lenders
    left join {{ ref('int_decomposition__lender_margins') }} as margins
        on lenders.year = margins.year and lenders.institution = margins.institution
)

select
    year,
    institution,
    months,
    adjusted_assets_brl,
    credit_brl,
    administrative_brl,
    credit_share,
    administrative_brl * credit_share as credit_administrative_brl,
    fgc_brl,
    jcp_brl,
    jcp_brl * asset_share as credit_jcp_brl,
    provision_expense_brl,
    administrative_basis,
    fgc_basis,
    jcp_basis,
    provision_basis,
    {{ is_synthetic() }} as is_synthetic,
    margin_years
from lenders
