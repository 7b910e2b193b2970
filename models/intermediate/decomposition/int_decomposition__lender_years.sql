-- What each lender booked in a year. Ours, where no file has the account: FGC is its rate on insured deposits, and JCP
-- is the most that the law lets a lender deduct, TJLP on equity up to half of the profit. Depreciation is a share of
-- fixed assets, for the semesters that lack it. A cost that was booked negative counts as none. Exchange variation is
-- left out of income and funding where IF.data shows it apart. Without the assets report, securities stand for
-- treasury.

with lenders as (
    select
        year,
        institution,
        scope,
        max(months) as months,
        {% for name in [
            'adjusted_assets', 'credit_portfolio', 'treasury_assets', 'insured_deposits', 'equity', 'credit_income',
            'leasing_result', 'treasury_result', 'service_income', 'deposit_expense', 'borrowing_expense', 'net_income',
            'administrative_expense', 'fgc_expense', 'jcp_expense', 'provision_expense', 'securities',
            'fixed_assets', 'exchange_income', 'exchange_expense', 'card_fees', 'card_receivables', 'pretax_profit',
            'other_results', 'market_results', 'credit_hedges', 'funding_hedges', 'other_payment_results',
            'other_credit_income', 'reserve_income'
        ] %}
            {{ concept(name) }} as {{ name }},
        {% endfor %}
        coalesce(cast({{ concept('credit_income', 'basis') }} = 'ifdata' as integer), 0) as is_ifdata,
        {{ concept('administrative_expense', 'basis') }} as administrative_basis,
        {{ concept('credit_portfolio', 'basis') }} as credit_basis,
        {{ concept('provision_expense', 'basis') }} as provision_basis,
        coalesce({{ concept('fgc_expense', 'basis') }}, 'statutory_estimate') as fgc_basis,
        coalesce({{ concept('jcp_expense', 'basis') }}, 'statutory_estimate') as jcp_basis
    from {{ ref('int_accounts__years') }}
    group by year, institution, scope
),

rates as (
    select
        rates.year,
        avg(rates.fgc_pct_am) as fgc_pct_am,
        avg(rates.jcp_ceiling_pct) as jcp_ceiling_pct,
        avg(tjlp.index_pct_aa) as tjlp_pct_aa,
        {{ all_rates('rates.from_memory') }} as from_memory
    from {{ ref('int_series__statutory_rates') }} as rates
    left join {{ ref('int_series__indices') }} as tjlp
        on rates.reference_month = tjlp.reference_month and tjlp.index_name = 'tjlp'
    group by rates.year
)

select
    lenders.year,
    lenders.institution,
    lenders.scope,
    lenders.months,
    lenders.adjusted_assets as adjusted_assets_brl,
    lenders.credit_portfolio as credit_brl,
    coalesce(lenders.treasury_assets, lenders.securities) as treasury_assets_brl,
    lenders.credit_income + lenders.leasing_result - lenders.is_ifdata * coalesce(lenders.exchange_income, 0)
        as credit_income_brl,
    lenders.treasury_result as treasury_income_brl,
    lenders.service_income as service_income_brl,
    lenders.deposit_expense + lenders.borrowing_expense - lenders.is_ifdata * coalesce(lenders.exchange_expense, 0)
        as funding_expense_brl,
    case
        when not contains(lenders.administrative_basis, 'parent') then 0
        else greatest(0, lenders.fixed_assets) * {{ var('decomposition_depreciation_pct') }} / 100
            * case when regexp_matches(lenders.administrative_basis, '^parent') then lenders.months else 6 end / 12
    end as depreciation_brl,
    {{ not_below_zero('lenders.administrative_expense + depreciation_brl') }} as administrative_brl,
    lenders.provision_expense as provision_expense_brl,
    coalesce(
        {{ not_below_zero('lenders.fgc_expense') }}, lenders.insured_deposits * rates.fgc_pct_am / 100 * lenders.months
    ) as fgc_brl,
    coalesce({{ not_below_zero('lenders.jcp_expense') }}, {{ not_below_zero(
        'least(lenders.net_income * rates.jcp_ceiling_pct / 100, '
        ~ 'lenders.equity * rates.tjlp_pct_aa / 100 * lenders.months / 12)'
    ) }}) as jcp_brl,
    lenders.is_ifdata * (lenders.exchange_income - lenders.exchange_expense) as exchange_result_brl,
    lenders.borrowing_expense as borrowing_expense_brl,
    -- Fees include acquiring, so a lender's count for its cards only up to all issuers' fees per real of them.
    greatest(0, least(
        coalesce(lenders.card_fees, 0),
        coalesce(
            lenders.card_receivables * sum(lenders.card_fees) filter (where lenders.card_receivables > 0) over peers
            / nullif(sum(lenders.card_receivables) over peers, 0), 0
        )
    )) as card_fees_brl,
    {% for name in [
        'other_results', 'market_results', 'credit_hedges', 'funding_hedges', 'other_payment_results',
        'other_credit_income', 'reserve_income', 'card_receivables'
    ] %}
        lenders.{{ name }} as {{ name }}_brl,
    {% endfor %}
    lenders.pretax_profit as pretax_profit_brl,
    lenders.administrative_basis,
    lenders.credit_basis,
    lenders.provision_basis,
    lenders.fgc_basis,
    lenders.jcp_basis,
    {{ among_rates('rates.from_memory', "[if(lenders.fgc_expense is null, 'fgc_pct_am', null), "
        ~ "if(lenders.jcp_expense is null, 'jcp_ceiling_pct', null)]") }} as rates_from_memory
from lenders
left join rates on lenders.year = rates.year
where lenders.adjusted_assets > 0
window peers as (partition by lenders.year, lenders.scope)
