-- Ours. A bank's income statement, with each line beside the activity that it belongs to. Exchange variation, fair
-- value and hedges go to treasury, whose derivatives offset them, and so do reserves and their interest. What payments
-- earn is a service. The funding expense falls evenly on the assets that bear it. From 2025 those leave out card
-- purchases without interest, and repos of others' securities, whose income IF.data gives net of their cost.
-- Balancetes count if they hold half of the bank's assets. A single lender's statement stays as it was booked.

with lenders as (
    select
        lenders.*,
        lenders.scope != 'individual' as is_bank,
        is_bank and members.year is null as lacks_balancetes,
        {% for name, amount in [
            ('credit_hedges', 'lenders.credit_hedges_brl'),
            ('funding_hedges', 'lenders.funding_hedges_brl'),
            ('exchange', 'lenders.exchange_result_brl'),
            ('markets', 'lenders.market_results_brl'),
            ('payments', 'lenders.other_payment_results_brl'),
            ('revalued', 'lenders.other_credit_income_brl - lenders.months * members.monthly_other_credit_interest_brl'),
            ('interest', 'coalesce(lenders.reserve_income_brl, lenders.months * members.monthly_reserve_income_brl)'),
            ('reserves', 'members.reserves_brl'),
            ('matched', 'least(coalesce(members.matched_repos_brl, 0), lenders.treasury_assets_brl)'),
        ] %}
            coalesce(case when is_bank then {{ amount }} end, 0) as {{ name }},
        {% endfor %}
        coalesce(case when is_bank then lenders.card_receivables_brl end, 0) as cards
    from {{ ref('int_decomposition__lender_years') }} as lenders
    left join {{ ref('int_decomposition__bank_balancetes') }} as members
        on lenders.year = members.year and lenders.institution = members.bank
            and lenders.scope = {{ usual_scope('lenders.year') }}
            and members.assets_brl >= lenders.adjusted_assets_brl / 2
),

restated as (
    select
        * replace (
            credit_income_brl - credit_hedges - revalued as credit_income_brl,
            funding_expense_brl + funding_hedges as funding_expense_brl,
            treasury_income_brl + exchange + credit_hedges + funding_hedges + revalued + markets + interest
                as treasury_income_brl,
            service_income_brl + payments as service_income_brl,
            other_results_brl - markets - interest - payments as other_results_brl
        ),
        nullif(adjusted_assets_brl - matched - cards, 0) as funded_brl
    from lenders
)

select
    * exclude (
        is_bank, credit_hedges, funding_hedges, exchange, markets, payments, revalued, interest, reserves, matched,
        cards, funded_brl
    ),
    (credit_brl - cards) / funded_brl as credit_funding_share,
    (treasury_assets_brl - matched + reserves) / funded_brl as treasury_funding_share
from restated
