-- Each kind of lender's taxes on its loans. Cooperatives pay none on members' loans (Estudo Especial 86).
-- `from_memory` leaves out the taxes that the kind does not pay.

with kinds as (
    select distinct
        lender_kind,
        cast(pays_taxes as integer) as pays,
        case when lender_kind in ('non_bank', 'payment') then 'csll_' || lender_kind || '_pct' else 'csll_pct' end
            as csll_name
    from {{ ref('lender_kinds') }}
)

select
    rates.reference_month,
    kinds.lender_kind,
    rates.jcp_irrf_pct,
    kinds.pays * rates.pis_pct as pis_pct,
    kinds.pays * rates.cofins_pct as cofins_pct,
    kinds.pays * rates.irpj_pct as irpj_pct,
    kinds.pays * case kinds.csll_name
        when 'csll_non_bank_pct' then rates.csll_non_bank_pct
        when 'csll_payment_pct' then rates.csll_payment_pct
        else rates.csll_pct
    end as csll_pct,
    [
        rate for rate in rates.from_memory  -- noqa: RF02
        if not regexp_matches(rate, '^(pis|cofins|irpj|csll)_')  -- noqa: RF02
        or (kinds.pays = 1 and rate in ('pis_pct', 'cofins_pct', 'irpj_pct', kinds.csll_name))  -- noqa: RF02
    ] as from_memory
from {{ ref('int_series__statutory_rates') }} as rates
cross join kinds
