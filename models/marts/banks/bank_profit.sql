-- Ours. Credit's result before taxes, as bank_credit_cost has it, and the rest of the bank's income statement. Nothing
-- here is a residual: every part is read from IF.data's lines, and their sum is set against the profit that the bank
-- reported. Amounts are at a yearly pace. They have the doubts of the booked figures, but for two: a small
-- loan book spoils only rates, and a negative expense has its own line here.

{% set inherited = [
    'part_year', 'exchange_variation', 'large_hedge', 'no_member_accounts', 'on_lending', 'short_window',
    'prudential_basis'
] %}

with credit as (
    select
        year,
        institution,
        {{ strict_sum('amount_brl') }} as result_brl
    from {{ ref('int_decomposition__components') }}
    where method = 'booked' and component in ('margin', 'taxes_and_fgc')
    group by all
),

banks as (
    select
        costs.*,
        12 / costs.months as pace,
        -pace * costs.funding_expense_brl * (1 - costs.credit_funding_share - costs.treasury_funding_share)
            as carry_brl,
        booked.fgc_brl as credit_fgc_brl,
        booked.reversals_brl,
        booked.flags as booked_flags
    from {{ ref('int_decomposition__lender_costs') }} as costs
    inner join {{ ref('int_decomposition__booked') }} as booked
        on {{ same_values('costs', 'booked', ['year', 'scope', 'institution']) }}
),

figures as (
    select
        cast(banks.year as integer) as year,
        banks.institution as bank,
        credit.result_brl - banks.credit_fgc_brl as credit_result_brl,
        banks.pace * (banks.treasury_income_brl - banks.funding_expense_brl * banks.treasury_funding_share)
            as treasury_result_brl,
        banks.pace * (banks.service_income_brl - banks.card_fees_brl) as services_brl,
        banks.pace * (banks.credit_administrative_brl + banks.card_administrative_brl - banks.administrative_brl)
            as other_administrative_brl,
        cast(0 as double) as exchange_variation_brl,
        banks.reversals_brl,
        banks.pace * banks.other_results_brl + banks.carry_brl as other_results_brl,
        banks.pace * banks.pretax_profit_brl as reported_profit_brl,
        reported_profit_brl - credit_result_brl - treasury_result_brl - services_brl - other_administrative_brl
        - banks.reversals_brl - banks.pace * banks.other_results_brl - banks.carry_brl as unexplained_brl,
        {{ is_synthetic() }} as is_synthetic,
        {{ flags_among('banks.booked_flags', inherited) }} as flags,
        banks.carry_brl as other_assets_funding_brl
    from banks
    inner join credit on banks.year = credit.year and banks.institution = credit.institution
)

{{ with_quality('figures', bounds_of='bank_profit', newer=['other_assets_funding_brl']) }}
