-- Ours. A bank's booked figures in the shape of an ICC's, so that the same taxes and margin follow: credit income for
-- interest, credit's share of the funding expense, and provisions for default. FGC is booked within that
-- expense, and is taken out of it to count as a tax. All are at a yearly pace. From 2025 the book includes card
-- receivables, so their fees and their share of administrative cost count too.

with banks as (
    select
        *,
        12 / months as pace,
        funding_expense_brl - coalesce(fgc_brl, 0) as interest_expense_brl,
        100 * pace * borrowing_expense_brl / adjusted_assets_brl as borrowing_pct,
        exchange_result_brl is null
        and abs(borrowing_pct - median(borrowing_pct) over (partition by scope, institution))
        > {{ var('bank_exchange_swing_pp') }} as has_swing
    from {{ ref('int_decomposition__lender_costs') }}
    where scope != 'individual' and credit_brl > 0 and credit_income_brl is not null
    qualify {{ is_chosen_scope('year', 'year') }}
),

types as (
    select
        institution,
        arg_max(macro_segment, (reference_month, scope)) as macro_segment
    from {{ ref('stg_ifdata__lenders') }}
    group by institution
),

rates as (
    select
        {% for name in ['pis_pct', 'cofins_pct', 'cbs_ibs_share_pct', 'irpj_pct', 'csll_pct', 'jcp_irrf_pct'] %}
            avg({{ name }}) as {{ name }},
        {% endfor %}
        {{ all_rates('from_memory') }} as from_memory,
        year(reference_month) as year,
        lender_kind
    from {{ ref('int_lenders__tax_rates') }}
    group by all
)

select
    banks.year,
    'booked' as method,
    banks.institution,
    banks.scope,
    'total' as segment,
    banks.months,
    banks.credit_brl as mean_balance_brl,
    banks.pace * (banks.credit_income_brl + coalesce(banks.card_fees_brl, 0)) as interest_brl,
    banks.pace * {{ not_below_zero('banks.interest_expense_brl') }} * banks.credit_funding_share as funding_brl,
    0 as iof_brl,
    banks.pace * {{ not_below_zero('banks.provision_expense_brl') }} as default_cost_brl,
    banks.pace * (banks.credit_administrative_brl + coalesce(banks.card_administrative_brl, 0)) as administrative_brl,
    banks.pace * banks.fgc_brl * banks.credit_funding_share as fgc_brl,
    banks.pace * banks.credit_jcp_brl as jcp_brl,
    -banks.pace * (
        least(0, banks.provision_expense_brl) + least(0, banks.interest_expense_brl) * banks.credit_funding_share
    ) as reversals_brl,
    {{ not_below_zero('interest_brl - funding_brl') }} as margin_brl,
    rates.* exclude (rates.year, rates.lender_kind),
    false as is_additive,
    'ifdata' as funding_basis,
    banks.administrative_basis,
    banks.fgc_basis,
    banks.jcp_basis,
    banks.provision_basis,
    nullif(concat_ws(
        ', ',
        case when banks.months < 12 then 'part_year' end,
        case when banks.asset_share < {{ var('bank_min_credit_share') }} then 'small_loan_book' end,
        case when least(banks.provision_expense_brl, banks.interest_expense_brl) < 0 then 'negative_expense' end,
        -- Borrowing abroad is booked with its exchange variation. When most loans are at banks where that expense
        -- swings, the others' foreign deposits hold it too, unseen.
        case
            when banks.has_swing or sum(if(banks.has_swing, banks.credit_brl, 0)) over market
                > sum(banks.credit_brl) over market / 2 then 'exchange_variation'
        end,
        case when abs(banks.credit_hedges_brl) > abs(banks.credit_income_brl) / 10 then 'large_hedge' end,
        case when banks.lacks_balancetes and types.macro_segment in ('b1', 'b2') then 'no_member_accounts' end,
        case when types.macro_segment = 'b4' and banks.scope = 'financial' then 'on_lending' end,
        case when banks.margin_years < {{ var('decomposition_margin_years') }} then 'short_window' end,
        case when banks.scope = 'prudential' then 'prudential_basis' end
    ), '') as flags
from banks
left join types on banks.institution = types.institution
left join {{ ref('lender_kinds') }} as kinds on types.macro_segment = kinds.macro_segment
inner join rates on banks.year = rates.year and coalesce(kinds.taxed_as, kinds.lender_kind, 'bank') = rates.lender_kind
window market as (partition by banks.year)
