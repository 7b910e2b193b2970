-- The bank-years that the cost function can use, grouped into runs of adjacent years. Ours: each run gets its own
-- function, since one fitted to distant years fits none of them. A year with too few banks is kept apart from the
-- fuller ones. The floor on marginal costs is our assumption: a share of what each real of the bank's assets costs to
-- fund.

with banks as (
    select * from {{ ref('int_costs__panel') }}
    where removed_by is null
),

years as (
    select
        year,
        count(*) >= {{ var('cost_function_min_banks') }} as is_full,
        year - row_number() over (partition by is_full order by year) as run
    from banks
    group by year
),

runs as (
    select
        year,
        min(year) over (partition by is_full, run) as first_year,
        max(year) over (partition by is_full, run) as last_year
    from years
)

select
    runs.first_year,
    runs.last_year,
    banks.year,
    banks.institution,
    {% for name in ['tvm', 'livre', 'obrig', 'cambio'] %}
        banks.{{ name }}_brl,
    {% endfor %}
    {% for name in ['cap', 'trab', 'ope', 'dep'] %}
        banks.p{{ name }},
        banks.{{ name }}_share,
    {% endfor %}
    banks.labour_price_basis,
    banks.cost_brl,
    {{ var('cost_function_min_banks') }} as min_banks,
    '{{ var("cost_function_source") }}' != 'table_1' as is_estimated,
    case
        when '{{ var("cost_function_source") }}' = 'estimate'
            and runs.last_year >= {{ var('cost_function_floor_from') }}
            then {{ var('cost_function_floor_share') }} * greatest(0, banks.funding_unit_cost)
    end as floor_unit_cost,
    case
        when {{ var('cost_function_weigh_by_size') }}
            then sqrt(banks.tvm_brl + banks.livre_brl + banks.obrig_brl + banks.cambio_brl)
    end as weight,
    {{ var('cost_function_resamples') }} as resamples,
    cast({{ var('cost_function_confidence') }} as double) as confidence
from banks
inner join runs on banks.year = runs.year
