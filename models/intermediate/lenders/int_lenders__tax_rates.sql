-- Each kind of lender's taxes on its loans. Cooperatives pay none on members' loans (Estudo Especial 86).

with kinds as (
    select distinct
        lender_kind,
        cast(pays_taxes as integer) as pays
    from {{ ref('lender_kinds') }}
)

select
    rates.reference_month,
    kinds.lender_kind,
    rates.jcp_irrf_pct,
    kinds.pays * rates.pis_pct as pis_pct,
    kinds.pays * rates.cofins_pct as cofins_pct,
    kinds.pays * rates.irpj_pct as irpj_pct,
    kinds.pays * case kinds.lender_kind
        when 'non_bank' then rates.csll_non_bank_pct
        when 'payment' then rates.csll_payment_pct
        else rates.csll_pct
    end as csll_pct
from {{ ref('int_series__statutory_rates') }} as rates
cross join kinds
