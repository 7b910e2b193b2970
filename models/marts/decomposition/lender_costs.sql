-- What each lender booked, and the part that falls on credit. JCP falls on it by credit's share of adjusted assets
-- (Estudo Especial 51, second improvement), administrative cost by its share of margins, or of assets if there is none.

with figures as (
    select
        year,
        institution,
        months,
        adjusted_assets_brl,
        credit_brl,
        administrative_brl,
        credit_share,
        credit_administrative_brl,
        fgc_brl,
        jcp_brl,
        credit_jcp_brl,
        provision_expense_brl,
        administrative_basis,
        fgc_basis,
        jcp_basis,
        provision_basis,
        {{ is_synthetic() }} as is_synthetic,
        margin_years,
        rates_from_memory,
        concat_ws(
            ', ',
            case when months < 12 then 'part_year' end,
            case when jcp_basis = 'statutory_estimate' then 'estimated_jcp' end,
            case when margin_years < {{ var('decomposition_margin_years') }} then 'short_window' end
        ) as flags
    from {{ ref('int_decomposition__lender_costs') }}
    where scope = 'individual'
)

{{ with_quality('figures', bounds_of='lender_costs', from_memory=true) }}
