-- The remaining criteria, and each loan's rate. A CDI loan pays its percentage of the swap of its day and term, plus
-- its fixed part. Estudo Especial 40, "Metodologia". Without a curve it has no rate and is removed.

with loans as (
    select
        loans.*,
        loans.index_code = months.cdi_index as is_cdi,
        days.is_carried,
        {{ percent_of_index('curve.rate_pct_aa', 'loans.index_percent') }} as floating_pct_aa,
        case
            when loans.largest_portfolio_brl <= months.floor_brl then 'small_portfolio'
            when not {{ in_list('lenders.macro_segment', 'months.macro_segments') }} then 'lender_segment'
            when lenders.is_automaker_bank then 'automaker_bank'
            when coalesce(loans.index_code not in (months.prefixed_index, months.cdi_index), true) then 'indexer'
            when not coalesce(
                    loans.granted_brl > 0 and {{ is_possible_rate('loans.fixed_pct_aa') }}
                    and (not is_cdi or loans.index_percent > 0), false
                ) then 'incomplete'
            when is_cdi and curve.rate_pct_aa is null then 'no_curve'
        end as failed
    from {{ ref('int_tpb__concessions') }} as loans
    inner join {{ ref('int_tpb__months') }} as months on loans.reference_month = months.reference_month
    left join {{ ref('int_tpb__lenders') }} as lenders
        on loans.reference_month = lenders.reference_month and loans.institution = lenders.institution
    left join {{ ref('swap_curve_days') }} as days on loans.granted_on = days.calendar_date
    left join {{ ref('swap_curve') }} as curve
        on days.curve_date = curve.curve_date and loans.matures_on - loans.granted_on = curve.calendar_days
    where loans.removed_by is null
)

select
    reference_month,
    institution,
    document_id,
    position,
    line,
    borrower_id,
    index_code,
    granted_brl,
    balance_brl,
    failed as removed_by,
    coalesce(is_cdi and is_carried, false) as is_carried,
    case
        when failed is not null then null
        when not is_cdi then fixed_pct_aa
        when {{ var('tpb_compound_cdi') }} then {{ compound('floating_pct_aa', 'fixed_pct_aa') }}
        else floating_pct_aa + fixed_pct_aa
    end as rate_pct_aa
from loans
