-- Each kind of lender's taxes on its loans. Cooperatives pay none on members' loans (Estudo Especial 86, and Lei
-- Complementar 214, article 192). Finance companies paid the other non-banks' CSLL until they got their own.
-- `from_memory` leaves out the taxes that the kind does not pay. `last_` is a rate as it stood before it was abolished.

with kinds as (
    select distinct
        unnest(list_distinct([lender_kind, taxed_as])) as lender_kind,
        cast(pays_taxes as integer) as pays
    from {{ ref('lender_kinds') }}
),

named as (
    select
        rates.*,
        kinds.*,
        case
            when kinds.lender_kind in ('bank', 'cooperative') then 'csll_pct'
            when kinds.lender_kind = 'finance_company' and rates.csll_finance_company_pct is null
                then 'csll_non_bank_pct'
            else 'csll_' || kinds.lender_kind || '_pct'
        end as csll_name
    from {{ ref('int_series__statutory_rates') }} as rates
    cross join kinds
)

select
    reference_month,
    lender_kind,
    jcp_irrf_pct,
    capital_ratio_pct,
    {% for name in ['pis_pct', 'cofins_pct'] %}
        pays * last_value(nullif({{ name }}, 0) ignore nulls) over so_far as last_{{ name }},
        pays * {{ name }} as {{ name }},
    {% endfor %}
    pays * cbs_ibs_pct as cbs_ibs_pct,
    pays * 100 * {{ cbs_ibs_share('(cbs_ibs_pct / 100)') }} as cbs_ibs_share_pct,
    pays * irpj_pct as irpj_pct,
    pays * case csll_name
        when 'csll_non_bank_pct' then csll_non_bank_pct
        when 'csll_finance_company_pct' then csll_finance_company_pct
        when 'csll_payment_pct' then csll_payment_pct
        else csll_pct
    end as csll_pct,
    [
        rate for rate in from_memory
        if not regexp_matches(rate, '^(pis|cofins|cbs|irpj|csll)_')
        or (pays = 1 and rate in ('pis_pct', 'cofins_pct', 'cbs_ibs_pct', 'irpj_pct', csll_name))
    ] as from_memory
from named
window so_far as (partition by lender_kind order by reference_month)
