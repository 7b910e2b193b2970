-- Each quote's pd, lgd, taxes and target: its own, else its rating's and its portfolio's, else a bank's statutory taxes
-- and Selic at its date. An undated quote takes the latest. IOF is that of the very day.

with quotes as (
    select
        quotes.*,
        coalesce(quotes.date, date '{{ var("calendar_last_year") }}-12-01') as law_date,
        modalities.modality_key,
        coalesce(modalities.is_iof_exempt, false) as is_iof_exempt,
        coalesce(quotes.borrower, right(modalities.segment, 2), 'pf') as person
    from {{ ref('stg_quotes__rows') }} as quotes
    left join {{ ref('modalities') }} as modalities
        on lower(quotes.modality) in (lower(modalities.modality_key), lower(modalities.modality))
    qualify row_number() over (
            partition by quotes.quote
            order by not ends_with(modalities.segment, coalesce(quotes.borrower, 'pf')), modalities.modality_key desc
        ) = 1
),

laws as (
    select
        {% for name in ['iof_pf_pct_ad', 'iof_pj_pct_ad', 'iof_flat_pct', 'iof_pj_surcharge_pct', 'iof_max_days'] %}
            arg_max(rates.value, rates.valid_from) filter (where rates.rate_name = '{{ name }}')
                as {{ name }},
        {% endfor %}
        days.law_date
    from (select distinct quotes.law_date from quotes) as days
    inner join {{ ref('statutory_rates') }} as rates on days.law_date >= rates.valid_from
    group by all
),

selic as (
    select * from {{ ref('int_series__indices') }}
    where index_name = 'selic'
),

market as (
    select * from {{ ref('int_icc__public_series') }}
    where rate_pct_aa is not null
)

select
    quotes.quote,
    quotes.amount,
    quotes.term_months,
    quotes.grace_months,
    quotes.amortisation,
    quotes.date,
    quotes.portfolio,
    quotes.sector,
    quotes.modality_key,
    quotes.person,
    coalesce(quotes.pd, scale.pd) as pd,
    coalesce(quotes.lgd, scale.lgd, 1) as lgd,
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
    if(quotes.is_iof_exempt, 0, laws.iof_flat_pct + if(quotes.person = 'pj', laws.iof_pj_surcharge_pct, 0))
        as iof_flat_pct,
    if(quotes.is_iof_exempt, 0, if(quotes.person = 'pj', laws.iof_pj_pct_ad, laws.iof_pf_pct_ad)) as iof_pct_ad,
    laws.iof_max_days,
    market.rate_pct_aa as market_rate_pct_aa,
    market.reference_month as market_month,
    taxes.from_memory,
    list_distinct([
        case when quotes.pd is null and scale.pd is null then 'unknown_rating' end,
        case when quotes.pd is null and scale.pd = 1 then 'in_default' end,
        case when quotes.pd is null and scale.pd_basis = 'placeholder' then 'placeholder_scale' end,
        case when quotes.lgd is null and coalesce(scale.lgd_basis, 'placeholder') = 'placeholder' then 'no_lgd' end,
        case when coalesce(quotes.upfront_cost_brl, quotes.running_cost_pct_aa) is null then 'no_costs' end,
        case when quotes.modality is not null and quotes.modality_key is null then 'unknown_modality' end,
        case
            when coalesce(quotes.target_raroc_pct, books.target_raroc_pct, selic.index_pct_aa) is null then 'no_target'
        end
    ]) as flags
from quotes
cross join {{ ref('pricing_assumptions') }} as usual
cross join (select max(given.target_raroc_pct) as target_raroc_pct from {{ ref('paper_portfolios') }} as given) as paper  -- noqa: ST05, LT05
left join laws on quotes.law_date = laws.law_date
left join {{ ref('int_risk__scale') }} as scale on quotes.rating = scale.rating and scale.modality_key = 'any'
left join {{ ref('int_pricing__assumptions') }} as books on quotes.portfolio = books.portfolio
left join {{ ref('int_lenders__tax_rates') }} as taxes
    on {{ month_of('quotes.law_date') }} = taxes.reference_month and taxes.lender_kind = 'bank'
asof left join selic on quotes.law_date >= selic.reference_month
asof left join market on quotes.modality_key = market.modality_key and quotes.law_date >= market.reference_month
