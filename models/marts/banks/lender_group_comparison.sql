-- Our two views of each lender group beside Estudo Especial 86's. Benchmark rates are twelve times the monthly one, as
-- the adjusted ICC is. The benchmark has no administrative cost, taxes or margin.

with booked as (
    select
        costs.year,
        members.lender_group,
        unnest([costs.component, case costs.component when 'funding' then 'adjusted_icc' end]) as component,
        unnest([costs.value_pp, costs.credit_income_pct_aa]) as value_pp,
        costs.mean_balance_brl,
        costs.rates_from_memory,
        costs.flags
    from {{ ref('bank_credit_cost') }} as costs
    inner join {{ ref('int_banks__groups') }} as members on costs.bank = members.bank
),

benchmarks as (
    select
        year(books.reference_month) as year,
        members.lender_group,
        unnest(['adjusted_icc', 'funding', 'default']) as component,
        unnest([
            12 * {{ monthly('books.market_icc_pct_aa') }}, 12 * {{ monthly('books.market_funding_pct_aa') }},
            books.default_cost_pp
        ]) as benchmark_pp,
        books.balance_brl as mean_balance_brl,
        books.flags
    from {{ ref('bank_benchmark') }} as books
    inner join {{ ref('int_banks__groups') }} as members on books.bank = members.bank
),

both_views as (
    select * from booked
    union all by name
    select * from benchmarks
),

ours as (
    select
        year,
        lender_group,
        component,
        {{ weighted_mean('value_pp', 'mean_balance_brl') }} as booked_pp,
        {{ weighted_mean('benchmark_pp', 'mean_balance_brl') }} as benchmark_pp,
        nullif({{ joined_bases('rates_from_memory') }}, '') as rates_from_memory,
        {{ material_flags('flags', 'case when value_pp is not null then mean_balance_brl end') }} as booked_flags,
        {{ material_flags('flags', 'case when benchmark_pp is not null then mean_balance_brl end') }} as benchmark_flags
    from both_views
    where component is not null
    group by year, lender_group, component
),

figures as (
    select
        cast(ours.year as integer) as year,
        ours.lender_group,
        ours.component,
        ours.booked_pp,
        ours.benchmark_pp,
        published.value_pp as published_pp,
        {{ is_synthetic() }} as is_synthetic,
        ours.rates_from_memory,
        concat_ws(', ', ours.booked_flags, ours.benchmark_flags) as flags
    from ours
    left join {{ ref('published_lender_groups') }} as published
        on {{ same_values('ours', 'published', ['year', 'lender_group', 'component']) }}
)

{{ with_quality('figures', from_memory=true) }}
