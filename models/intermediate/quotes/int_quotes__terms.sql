-- What the lender must pay for in each quote: costs, taxes and a return on capital. The target and the opportunity cost
-- are Selic at the quote's date unless they are given. A provision costs itself and the interest that it forgoes, as in
-- Britto and Cerri, section 5. A provision floor is a stock, and costs only that interest. Prepayment is the typed
-- figure or, if it is asked for, the one that the lender's 3040s show for the modality or else for all its loans.

with selic as (
    select * from {{ ref('int_series__indices') }}
    where index_name = 'selic'
),

paper as (
    select max(target_raroc_pct) as target_raroc_pct from {{ ref('paper_portfolios') }}
),

quotes as (
    select
        *,
        prepayment_pct_aa is null
        and coalesce(observes_prepayment, '{{ var("creditrisk_scale") }}' = 'observed') as is_observed
    from {{ ref('int_quotes__inherited') }}
)

select
    {% for name in [
        'quote', 'amount', 'term_months', 'grace_months', 'amortisation', 'date', 'law_date', 'portfolio', 'sector',
        'modality_key', 'person', 'pd', 'lgd', 'market_rate_pct_aa', 'market_month', 'capital_basis', 'risk_weight_pct',
        'is_card', 'rating', 'first_due_date', 'offered_rate_pct_am', 'index', 'index_pct', 'funding_spread_pp'
    ] %}
        quotes.{{ name }},
    {% endfor %}
    coalesce(quotes.upfront_cost_brl, 0) as upfront_cost_brl,
    coalesce(quotes.fee_brl, 0) as fee_brl,
    coalesce(quotes.insurance_brl, 0) as insurance_brl,
    coalesce(quotes.finance_iof, false) as finance_iof,
    coalesce(quotes.day_count, 'months') as day_count,
    coalesce(quotes.prepayment_pct_aa, own.prepayment_pct_aa, pooled.prepayment_pct_aa, 0) as prepayment_pct_aa,
    case
        when quotes.prepayment_pct_aa is not null then 'quote'
        when own.prepayment_pct_aa is not null then 'observed'
        when pooled.prepayment_pct_aa is not null then 'pooled'
        else 'default'
    end as prepayment_basis,
    coalesce(quotes.running_cost_pct_aa, 0) as admin_cost_pct_aa,
    coalesce(quotes.target_raroc_pct, selic.index_pct_aa, paper.target_raroc_pct) as target_raroc_pct,
    admin_cost_pct_aa
    + coalesce(quotes.provision_pct, 0) * (1 + coalesce(quotes.opportunity_pct_aa, selic.index_pct_aa, 0) / 100)
    + coalesce(quotes.provision_floor_pct, 0) / 100
    * coalesce(quotes.opportunity_pct_aa, selic.index_pct_aa, quotes.target_raroc_pct, paper.target_raroc_pct)
        as running_cost_pct_aa,
    coalesce(quotes.confidence, usual.confidence) as confidence,
    taxes.* exclude (taxes.quote, taxes.flags),
    quotes.funding_pct_aa as user_pct_aa,
    selic.index_pct_aa as selic_pct_aa,
    selic.reference_month as selic_month,
    quotes.flags || coalesce(taxes.flags, []) || list_distinct([
        case when coalesce(quotes.upfront_cost_brl, quotes.running_cost_pct_aa) is null then 'no_costs' end,
        case when coalesce(quotes.target_raroc_pct, selic.index_pct_aa) is null then 'no_target' end,
        case when quotes.is_observed and prepayment_basis = 'default' then 'unobserved_prepayment' end,
        case when prepayment_basis = 'pooled' then 'pooled_prepayment' end,
        {{ stale_law('quotes.law_date') }}
    ]) as flags
from quotes
cross join {{ ref('pricing_assumptions') }} as usual
cross join paper
left join {{ ref('int_quotes__taxes') }} as taxes on quotes.quote = taxes.quote
{% for name, product in [('own', 'quotes.modality_key'), ('pooled', "'all'")] %}
    left join {{ ref('int_quotes__prepayments') }} as {{ name }}
        on case when quotes.is_observed then coalesce(quotes.institution, 'all') end = {{ name }}.institution
            and {{ product }} = {{ name }}.modality_key
{% endfor %}
asof left join selic on quotes.law_date >= selic.reference_month
