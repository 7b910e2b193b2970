-- The usable bank-years. Ours: each run of adjacent years gets a function of its own, since one for distant years fits
-- neither. A year with few banks joins no run of fuller ones.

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
    '{{ var("cost_function_source") }}' = 'estimate' as is_estimated
from banks
inner join runs on banks.year = runs.year
