-- Of the companies with a candidate loan in a month, those that some lender, eligible or not, calls large, and how
-- much of what each owes to all lenders is low-risk. Estudo Especial 40, "Tomadores" and notes 1 and 2. The rule from
-- 2025 is ours: a lender on the simplified method files no stage, and its loan is low-risk at its carteira's floor.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings', 'stays_on_spark': true}
) }}

with loans as (
    select
        loans.reference_month,
        loans.borrower_id,
        loans.institution,
        loans.client_size,
        case when loans.modality_code > {{ var('scr3040_last_credit_modality') }} then 0 else loans.balance_brl end
            as balance_brl,
        criteria.large_size,
        case criteria.risk_rule
            when 'rating' then {{ in_list('loans.rating', 'criteria.low_risk_ratings') }}
            else
                not {{ has_code('loans.special_codes', 'criteria.problem_asset_code') }}
                and coalesce(loans.stage, 1) = 1
                and loans.days_late <= criteria.max_days_late
                and (
                    loans.provision_brl - criteria.max_provision_share * loans.balance_brl < 5e-7
                    or (
                        loans.stage is null
                        and loans.provision_brl - floors.performing_floor * loans.balance_brl <= 0.01
                    )
                )
        end as is_low_risk
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('tpb_criteria') }} as criteria
        on loans.client_type = criteria.company_type
            and loans.reference_month between criteria.valid_from and criteria.valid_until
    left join {{ ref('carteiras') }} as floors on loans.carteira = floors.carteira
    semi join {{ ref('int_tpb__candidates') }} as candidates
        on loans.reference_month = candidates.reference_month and loans.borrower_id = candidates.borrower_id
    where not loans.is_aggregate
),

lenders as (
    select
        reference_month,
        borrower_id,
        max(client_size) as client_size,
        max(large_size) as large_size,
        sum(balance_brl) as balance_brl,
        sum(case when is_low_risk then balance_brl else 0 end) as low_risk_brl
    from loans
    group by reference_month, borrower_id, institution
)

select
    reference_month,
    borrower_id,
    max(client_size) as client_size,
    sum(balance_brl) as balance_brl,
    sum(low_risk_brl) as low_risk_brl,
    max(balance_brl) as largest_portfolio_brl
from lenders
group by reference_month, borrower_id
having max(client_size) = max(large_size)
