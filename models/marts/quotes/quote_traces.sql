-- A quote's way from its inputs to its rate. Each of the five parts lists what it is made from, with where that came
-- from, and ends in what it adds to the monthly rate. An input that does not apply has no row.

{% set place = "typed.file_name || coalesce(', ' || typed.sheet, '') || ':' || typed.line" %}
{% set market_day = "cast(if(rates.market_basis = 'curve', rates.curve_date, rates.selic_month) as varchar)" %}
{% set law_day = 'cast(quotes.law_date as varchar)' %}

with steps as (
    select
        quotes.quote,
        quotes.portfolio,
        quotes.is_synthetic,
        quotes.flags,
        quotes.quality,
        {{ place }} as place,
        [
            {% for part, item, value, source, detail in [
                ('funding', 'duration_months', "if(rates.market_basis = 'curve', rates.duration_months, null)"),
                ('funding', 'funding_pct_aa', 'rates.funding_pct_aa - coalesce(rates.funding_spread_pp, 0)',
                    source_of(['funding_pct_aa'], 'rates.funding_basis'), market_day),
                ('funding', 'funding_spread_pp', 'rates.funding_spread_pp', "'quote'"),
                ('funding', 'cdi_pct_aa', 'quotes.cdi_pct_aa', "coalesce(rates.market_basis, 'funding')", market_day),
                ('funding', 'index_pct', 'quotes.index_pct', "if(typed.index_pct is null, 'default', 'quote')"),
                ('funding', 'funding_pct_am', 'quotes.funding_pct_am'),
                ('loss', 'pd', 'quotes.pd', 'joined.pd_basis', 'quotes.rating'),
                ('loss', 'lgd', 'quotes.lgd', 'joined.lgd_basis', 'quotes.rating'),
                ('loss', 'loss_pct_am', 'quotes.loss_pct_am'),
                ('cost', 'running_cost_pct_aa', 'rates.admin_cost_pct_aa', source_of(['running_cost_pct_aa'])),
                ('cost', 'provision_cost_pct_aa', 'nullif(rates.running_cost_pct_aa - rates.admin_cost_pct_aa, 0)',
                    source_of(['provision_pct', 'provision_floor_pct'])),
                ('cost', 'upfront_cost_brl', 'rates.upfront_cost_brl', source_of(['upfront_cost_brl'])),
                ('cost', 'fee_brl', 'quotes.fee_brl', source_of(['fee_brl'])),
                ('cost', 'prepayment_pct_aa', 'quotes.prepayment_pct_aa', 'rates.prepayment_basis'),
                ('cost', 'life_months', 'if(rates.rate is null, null, rates.worth)'),
                ('cost', 'cost_pct_am', 'quotes.cost_pct_am'),
                ('capital', 'capital_share', 'rates.capital_share', 'quotes.capital_basis',
                    "if(quotes.capital_basis = 'economic', quotes.portfolio, null)"),
                ('capital', 'target_raroc_pct', 'quotes.target_raroc_pct',
                    source_of(['target_raroc_pct'], "if(rates.selic_pct_aa is null, 'paper', 'selic')"),
                    'cast(rates.selic_month as varchar)'),
                ('capital', 'capital_pct_am', 'quotes.capital_pct_am'),
                ('taxes', 'pis_cofins_pct', '100 * nullif(quotes.pis_cofins_rate, 0)',
                    source_of(['pis_pct', 'cofins_pct'], "'law'"), law_day),
                ('taxes', 'cbs_ibs_pct', '100 * nullif(quotes.cbs_ibs_rate, 0)',
                    source_of(['cbs_ibs_pct'], "'law'"), law_day),
                ('taxes', 'income_tax_pct', '100 * quotes.income_tax_rate',
                    source_of(['irpj_pct', 'csll_pct'], "'law'"), law_day),
                ('taxes', 'taxes_pct_am', 'quotes.taxes_pct_am'),
                ('rate', 'rate_pct_am', 'quotes.rate_pct_am'),
            ] | map('list') | map('batch', 5, 'null') | map('first') %}
                {
                    'item_order': {{ loop.index }}, 'part': '{{ part }}', 'item': '{{ item }}', 'value': {{ value }},
                    'origin': coalesce({{ source }}, 'computed'), 'detail': cast({{ detail }} as varchar)
                },
            {% endfor %}
        ] as items
    from {{ ref('loan_quotes') }} as quotes
    inner join {{ ref('int_quotes__rates') }} as rates on quotes.quote = rates.quote
    inner join {{ ref('int_quotes__inherited') }} as joined on quotes.quote = joined.quote
    inner join {{ ref('stg_quotes__rows') }} as typed on quotes.quote = typed.quote
),

items as (
    select
        * exclude (items),
        unnest(items, recursive := true)  -- noqa: AL03
    from steps
)

select
    quote,
    item_order,
    part,
    item,
    value,
    origin,
    case origin when 'quote' then place when 'portfolio' then portfolio else detail end as origin_detail,
    is_synthetic,
    flags,
    quality
from items
where value is not null
