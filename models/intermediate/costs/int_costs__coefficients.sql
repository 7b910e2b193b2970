-- Each run's cost function: its own estimate, or table 1 of Costa and Nakane if chosen. A run with too few banks takes
-- our estimate on the public banks of 2014 to 2018, which prices labour per real of assets.

with runs as (
    select distinct
        first_year,
        last_year,
        is_estimated,
        labour_price_basis
    from {{ ref('int_costs__estimation_sample') }}
),

own as (
    select * exclude (failure, failure_pt) from {{ ref('int_costs__estimates') }}
    where failure is null
)

select
    own.*,
    runs.last_year,
    'estimate' as basis
from own
inner join runs on own.first_year = runs.first_year
union all by name
select
    paper.*,
    runs.first_year,
    runs.last_year,
    'table_1' as basis
from runs
cross join {{ ref('costa_nakane_table_1') }} as paper
where not runs.is_estimated
union all by name
select
    seeded.*,
    runs.first_year,
    runs.last_year,
    'public_banks' as basis
from runs
cross join {{ ref('public_cost_function') }} as seeded
where runs.is_estimated and runs.labour_price_basis = 'per_real_of_assets'
    and runs.first_year not in (select own.first_year from own)
