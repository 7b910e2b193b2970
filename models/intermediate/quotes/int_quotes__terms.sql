-- What the lender must pay for in each quote: costs, taxes and a return on capital. Each is the quote's own figure, or
-- else its portfolio's, or else a bank's statutory taxes and Selic at the quote's date.

with selic as (
    select * from {{ ref('int_series__indices') }}
    where index_name = 'selic'
),

paper as (
    select max(target_raroc_pct) as target_raroc_pct from {{ ref('paper_portfolios') }}
)

select
    {% for name in [
        'quote', 'amount', 'term_months', 'grace_months', 'amortisation', 'date', 'portfolio', 'sector', 'modality_key',
        'person', 'pd', 'lgd', 'market_rate_pct_aa', 'market_month'
    ] %}
        quotes.{{ name }},
    {% endfor %}
    coalesce(quotes.upfront_cost_brl, 0) as upfront_cost_brl,
    coalesce(quotes.fee_brl, 0) as fee_brl,
    coalesce(quotes.running_cost_pct_aa, 0) + coalesce(quotes.provision_pct, 0)
    * (1 + coalesce(quotes.opportunity_pct_aa, selic.index_pct_aa, 0) / 100) as running_cost_pct_aa,
    coalesce(quotes.target_raroc_pct, books.target_raroc_pct, selic.index_pct_aa, paper.target_raroc_pct)
        as target_raroc_pct,
    coalesce(quotes.confidence, books.confidence, usual.confidence) as confidence,
    {% for name, one, other in [
        ('pis_cofins_rate', 'pis_pct', 'cofins_pct'), ('income_tax_rate', 'irpj_pct', 'csll_pct')
    ] %}
        (
            coalesce(quotes.{{ one }}, books.{{ one }}, usual.{{ one }}, taxes.{{ one }})
            + coalesce(quotes.{{ other }}, books.{{ other }}, usual.{{ other }}, taxes.{{ other }})
        ) / 100 as {{ name }},
    {% endfor %}
    coalesce(quotes.funding_pct_aa, if(books.funding_basis = 'user', books.funding_pct_aa, null)) as user_pct_aa,
    selic.index_pct_aa as selic_pct_aa,
    selic.reference_month as selic_month,
    taxes.from_memory,
    quotes.flags || list_distinct([
        case when coalesce(quotes.upfront_cost_brl, quotes.running_cost_pct_aa) is null then 'no_costs' end,
        case
            when coalesce(quotes.target_raroc_pct, books.target_raroc_pct, selic.index_pct_aa) is null then 'no_target'
        end
    ]) as flags
from {{ ref('int_quotes__loans') }} as quotes
cross join {{ ref('pricing_assumptions') }} as usual
cross join paper
left join {{ ref('int_pricing__assumptions') }} as books on quotes.portfolio = books.portfolio
left join {{ ref('int_lenders__tax_rates') }} as taxes
    on {{ month_of('quotes.law_date') }} = taxes.reference_month and taxes.lender_kind = 'bank'
asof left join selic on quotes.law_date >= selic.reference_month
