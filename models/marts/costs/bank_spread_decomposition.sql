-- Each bank's spread on free loans, by component, and under `all` the mean of the sample, weighted by free loans.
-- Costa and Nakane, table 2. Beside it, the older allocation of administrative cost in proportion to revenue.
-- A component's points are its share of the term's spread, applied to the annual one. A bank has rows of its own only
-- with rates of its own, and with a positive spread and no negative cost. Each row has the doubts of the price of
-- the bank's free loans. Default cost is that of its whole book, which is flagged if over a third of that is not free.

{% set components = ['fgc', 'reserves_demand', 'reserves_time', 'administrative', 'indirect_taxes', 'direct_taxes'] %}

with points as (
    select
        year,
        institution,
        allocation,
        spread_pp,
        unnest({{ components + ['residual', 'default'] }}) as component,
        unnest([{{ components | join(', ') }}, residual, default_cost]) / spread * spread_pp as value_pp
    from {{ ref('int_spread__components') }}
    where residual is not null and spread != 0
),

banks as (
    select
        points.year,
        points.institution,
        points.component,
        points.spread_pp,
        points.value_pp,
        older.value_pp as revenue_pp,
        banks.livre_brl,
        banks.criterion = 'selected' as is_in_sample,
        rates.rate_basis != 'credit_income' and banks.criterion != 'negative' as is_sound,
        rates.rate_basis || ', ' || rates.funding_basis as basis,
        concat_ws(
            ', ',
            prices.flags,
            case when rates.rate_basis = 'credit_income' then 'approximate_loan_rate' end,
            case when banks.livre_brl < rates.credit_brl * 2 / 3 then 'few_free_loans' end,
            case
                when rates.rate_basis = 'published_rates'
                    and rates.rate_pct_am / 100 * banks.livre_brl > rates.monthly_income_brl * 5 / 4
                    then 'rate_beyond_income'
            end
        ) as flags
    from points
    inner join {{ ref('int_spread__sample') }} as banks on {{ same_values('points', 'banks', ['year', 'institution']) }}
    inner join {{ ref('int_spread__rates') }} as rates on {{ same_values('points', 'rates', ['year', 'institution']) }}
    left join {{ ref('aumann_shapley_prices') }} as prices
        on {{ same_values('points', 'prices', ['year', 'institution']) }} and prices.product = 'livre'
    left join points as older
        on {{ same_values('points', 'older', ['year', 'institution', 'component']) }} and older.allocation = 'revenue'
    where points.allocation = 'aumann_shapley'
),

with_mean as (
    select * from banks
    where is_sound
    union all by name
    select
        year,
        'all' as institution,
        component,
        {{ weighted_mean('spread_pp', 'livre_brl') }} as spread_pp,
        {{ weighted_mean('value_pp', 'livre_brl') }} as value_pp,
        {{ strict_sum('revenue_pp * livre_brl') }} / sum(livre_brl) as revenue_pp,
        sum(livre_brl) as livre_brl,
        true as is_in_sample,
        string_agg(distinct basis, '; ' order by basis) as basis,
        {{ material_flags('banks.flags', 'banks.livre_brl') }} as flags
    from banks
    where is_in_sample
    group by year, component
),

figures as (
    select
        cast(spreads.year as integer) as year,
        spreads.institution,
        spreads.component,
        spreads.value_pp,
        spreads.value_pp / spreads.spread_pp as share_of_spread,
        spreads.revenue_pp as revenue_allocation_pp,
        spreads.revenue_pp / spreads.spread_pp as revenue_allocation_share,
        spreads.spread_pp,
        spreads.livre_brl,
        spreads.is_in_sample,
        spreads.basis,
        {{ is_synthetic() }} as is_synthetic,
        nullif(array_to_string([
            rate for rate in law.from_memory  -- noqa: RF02
            if spreads.component not in ('administrative', 'default')
            and regexp_matches(rate, 'reserves|^(fgc|pis|cofins|cbs|irpj|csll_pct|iof_(p._pct|max))')  -- noqa: RF02
        ], ', '), '') as rates_from_memory,
        concat_ws(', ', spreads.flags, {{ stale_law('law.reference_month') }}) as flags
    from with_mean as spreads
    left join {{ ref('int_series__statutory_rates') }} as law on make_date(spreads.year, 12, 1) = law.reference_month
)

{{ with_quality('figures', bounds_of='bank_spread_decomposition', from_memory=true) }}
