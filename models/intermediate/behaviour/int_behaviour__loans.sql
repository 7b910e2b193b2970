-- Ours. Where each loan stands in each 3040: current, so many days late, written off, or gone. It is in default when it
-- is over 90 days late, a problem asset, in stage 3 or written off. A balance under `book_min_balance_brl` is what a
-- settlement left behind, and that settlement was early if a later month's instalment was still to come. A loan that is
-- filed twice counts once. Aggregates cannot be followed, and a loan whose risk is no longer the lender's was sold.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings', 'stays_on_spark': true}
) }}

with filed as (
    select
        loans.reference_month,
        loans.institution,
        loans.loan_key,
        max(loans.borrower_id) as borrower_id,
        max(loans.contract_id) as contract_id,
        max(loans.modality_code) as modality_code,
        coalesce(max(products.modality_key), 'unclassified') as modality_key,
        min(loans.granted_on) as granted_on,
        max(loans.granted_brl) as granted_brl,
        max(loans.matures_on) as matures_on,
        bool_or(loans.nature_code is null or own.nature_code is not null) as is_own,
        max(loans.balance_brl) as balance_brl,
        max(loans.written_off_brl) as written_off_brl,
        max(greatest(loans.days_late, loans.least_days_late, if(loans.overdue_brl > 0, 91, 0))) as days_late,
        max(loans.stage) as stage,
        bool_or(loans.is_problem_asset) as is_problem_asset,
        bool_or({{ has_code('loans.special_codes', "'01'") }} or {{ has_code('loans.special_codes', 1) }})
            as is_renegotiated,
        max(coalesce(reasons.exit_kind, exits.exit_kind, if(loans.exit_code is null, null, 'other'))) as exit_kind,
        max(loans.successor_code) as successor_code
    from {{ ref('stg_scr3040__operations') }} as loans
    left join {{ ref('int_scr3040__products') }} as products on {{ is_product_of('loans', 'products') }}
    left join {{ ref('own_risk_natures') }} as own on loans.nature_code = own.nature_code
    left join {{ ref('scr3040_exits') }} as exits on loans.exit_code = exits.exit_code and exits.exit_reason is null
    left join {{ ref('scr3040_exits') }} as reasons
        on loans.exit_code = reasons.exit_code and try_cast(loans.exit_reason as integer) = reasons.exit_reason
    where loans.is_credit and loans.loan_key is not null and not loans.is_aggregate
    group by loans.reference_month, loans.institution, loans.loan_key
),

placed as (
    select
        *,
        case
            when not is_own then 'exit'
            when written_off_brl >= {{ var('book_min_balance_brl') }} then 'written_off'
            when balance_brl < {{ var('book_min_balance_brl') }} then 'exit'
            when days_late > 90 then 'over_90'
            when days_late > 60 then '61-90'
            when days_late > 30 then '31-60'
            when days_late > 0 then '1-30'
            else 'current'
        end as state
    from filed
)

select
    reference_month,
    institution,
    loan_key,
    borrower_id,
    contract_id,
    modality_code,
    modality_key,
    granted_on,
    granted_brl,
    balance_brl,
    written_off_brl,
    state,
    stage,
    state in ('over_90', 'written_off') or (state != 'exit' and (is_problem_asset or coalesce(stage, 0) = 3))
        as is_default,
    is_renegotiated,
    case
        when state != 'exit' then null
        when exit_kind is not null then exit_kind
        when not is_own then 'sold'
        when balance_brl > 0 and matures_on > last_day(reference_month) then 'prepaid'
        else 'paid'
    end as exit_kind,
    successor_code
from placed
