-- What the user left open comes from the book's date and lender: that kind of lender's statutory taxes, the lender's
-- own funding or else Selic, and Selic as the target and the opportunity cost, as in Britto and Cerri, section 5.
-- A tape without a date takes the latest tax rates and the latest Selic, and is taxed as a bank's. A 3040 without a
-- cost takes the lender's own from its public accounts, within two years, or else the nation's in the nearest year.

with books as (
    select
        given.*,
        latest.institution,
        latest.reference_month as filed_month,
        split_part(given.portfolio, ':', 3) as scope,
        coalesce(
            {{ month_of('given.book_date') }}, latest.reference_month, date '{{ var("calendar_last_year") }}-12-01'
        ) as book_month,
        kinds.lender_kind is not null as is_kind_known,
        coalesce(kinds.lender_kind, 'bank') as lender_kind
    from {{ ref('stg_pricing__assumptions') }} as given
    left join {{ ref('int_risk__latest_months') }} as latest
        on starts_with(given.portfolio, '3040:' || latest.institution || ':')
    left join {{ ref('int_lenders__kinds') }} as kinds on latest.institution = kinds.institution
    where given.modality is null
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

booked_costs as (
    select
        books.portfolio,
        arg_min(
            100 * costs.credit_administrative_brl * 12 / costs.months / costs.credit_brl,
            {{ distance('costs.year', 'year(books.book_month)') }}
        ) as own_pct
    from books
    inner join {{ ref('lender_costs') }} as costs on books.institution = costs.institution
    where costs.credit_administrative_brl > 0 and costs.credit_brl > 0 and abs(costs.year - year(books.book_month)) <= 2
    group by all
),

national_costs as (
    select
        books.portfolio,
        arg_min(costs.value_pp, {{ distance('costs.year', 'year(books.book_month)') }}) as national_pct
    from books
    cross join (  -- noqa: ST05
        select
            ours.year,
            ours.value_pp
        from {{ ref('icc_decomposition') }} as ours
        where ours.component = 'administrative' and ours.method = 'public' and ours.segment = 'total'
            and ours.year > (select max(bcb.year) from {{ ref('published_decomposition') }} as bcb)
        union all
        select
            bcb.year,
            bcb.value_pp
        from {{ ref('published_decomposition') }} as bcb
        where bcb.component = 'administrative'
    ) as costs
    group by all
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
    books.institution,
    books.scope,
    books.lender_kind,
    books.is_kind_known,
    books.admin_cost_brl,
    coalesce(books.admin_cost_pct_aa, booked_costs.own_pct, national_costs.national_pct) as admin_cost_pct_aa,
    case
        when coalesce(books.admin_cost_brl, books.admin_cost_pct_aa) is not null then 'user'
        when booked_costs.own_pct is not null then 'own_accounts'
        else 'national'
    end as admin_basis,
    books.fees_brl,
    books.fees_pct_aa,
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
        rate for rate in taxes.from_memory if case split_part(rate, '_', 1)  -- noqa: RF02
            {% for tax in ['pis', 'cofins', 'irpj', 'csll'] %}
                when '{{ tax }}' then books.{{ tax }}_pct is null
            {% endfor %}
        end
    ], ', '), '') as rates_from_memory
from books
cross join paper
left join booked_costs on books.portfolio = booked_costs.portfolio
left join national_costs on books.portfolio = national_costs.portfolio
asof left join selic on books.book_month >= selic.reference_month
left join {{ ref('int_lenders__tax_rates') }} as taxes
    on books.book_month = taxes.reference_month and books.lender_kind = taxes.lender_kind
left join own_funding
    on books.filed_month = own_funding.reference_month and books.institution = own_funding.institution
        and books.scope = own_funding.scope
