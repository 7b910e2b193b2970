-- What the user left open comes from the book's date and lender: that kind of lender's statutory taxes, the lender's
-- own funding or else Selic, and Selic as the target and the opportunity cost, as in Britto and Cerri, section 5.
-- A tape without a date takes the latest tax rates and the latest Selic, and is taxed as a bank's.

with books as (
    select
        given.*,
        latest.institution,
        latest.reference_month as filed_month,
        split_part(given.portfolio, ':', 3) as scope,
        coalesce(
            {{ month_of('given.book_date') }}, latest.reference_month, date '{{ var("calendar_last_year") }}-12-01'
        ) as book_month,
        coalesce(kinds.lender_kind, 'bank') as lender_kind
    from {{ ref('stg_pricing__assumptions') }} as given
    left join {{ ref('int_risk__latest_months') }} as latest
        on starts_with(given.portfolio, '3040:' || latest.institution || ':')
    left join {{ ref('int_lenders__kinds') }} as kinds on latest.institution = kinds.institution
),

own_funding as (
    select
        reference_month,
        institution,
        modality_key as scope,
        funding_pct_aa
    from {{ ref('icc_by_modality') }}
    where method = 'contract'
    union all
    select
        reference_month,
        institution,
        'all' as scope,
        funding_pct_aa
    from {{ ref('icc') }}
    where method = 'contract' and segment = 'total'
),

selic as (
    select * from {{ ref('int_series__indices') }}
    where index_name = 'selic'
),

paper as (
    select max(target_raroc_pct) as selic_pct_aa from {{ ref('paper_portfolios') }}
)

select
    books.portfolio,
    books.confidence,
    books.admin_cost_brl,
    books.provision_pct,
    books.spread_pct_aa,
    coalesce(books.on_lending, contains(books.scope, 'BNDES')) as on_lending,
    {% for name in ['pis_pct', 'cofins_pct', 'irpj_pct', 'csll_pct'] %}
        coalesce(books.{{ name }}, taxes.{{ name }}) as {{ name }},
    {% endfor %}
    coalesce(books.target_raroc_pct, selic.index_pct_aa, paper.selic_pct_aa) as target_raroc_pct,
    coalesce(books.opportunity_pct_aa, selic.index_pct_aa, books.target_raroc_pct, paper.selic_pct_aa)
        as opportunity_pct_aa,
    coalesce(books.funding_pct_aa, own_funding.funding_pct_aa, selic.index_pct_aa) as funding_pct_aa,
    case
        when books.target_raroc_pct is not null then 'user'
        when selic.index_pct_aa is not null then 'selic'
        else 'paper'
    end as target_basis,
    case
        when books.funding_pct_aa is not null then 'user'
        when own_funding.funding_pct_aa is not null then 'own'
        when selic.index_pct_aa is not null then 'selic'
    end as funding_basis,
    nullif(array_to_string([
        rate for rate in taxes.from_memory if case split_part(rate, '_', 1)
            {% for tax in ['pis', 'cofins', 'irpj', 'csll'] %}
                when '{{ tax }}' then books.{{ tax }}_pct is null
            {% endfor %}
        end
    ], ', '), '') as rates_from_memory
from books
cross join paper
asof left join selic on books.book_month >= selic.reference_month
left join {{ ref('int_lenders__tax_rates') }} as taxes
    on books.book_month = taxes.reference_month and books.lender_kind = taxes.lender_kind
left join own_funding
    on books.filed_month = own_funding.reference_month and books.institution = own_funding.institution
        and books.scope = own_funding.scope
