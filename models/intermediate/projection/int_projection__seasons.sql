-- Ours. The ICC has a season that the model lacks: it falls each December, when thirteenth salaries repay dear debt. A
-- calendar month's season is the model's mean one-month error in it, among the errors known at the origin, less the
-- mean of all twelve. Each month ahead adds its own to those before it. Until every month has an error there is no
-- season.

with projected as (
    select * from {{ ref('int_projection__segments') }}
),

origins as (
    select distinct
        origin_month,
        segment
    from projected
),

months as (
    select
        origins.origin_month,
        origins.segment,
        month(errors.reference_month) as month_number,
        avg(errors.actual_pct_aa - errors.icc_pct_aa) as error_pp
    from origins
    inner join
        projected as errors
        on origins.segment = errors.segment and origins.origin_month >= errors.reference_month
    where errors.scenario is null and errors.months_ahead = 1 and errors.actual_pct_aa is not null
    group by all
),

seasons as (
    select
        *,
        error_pp - avg(error_pp) over whole_year as step_pp
    from months
    window whole_year as (partition by origin_month, segment)
    qualify count(*) over whole_year = 12
)

select
    projected.* exclude (projected.icc_pct_aa),
    sum(coalesce(seasons.step_pp, 0)) over (
        partition by projected.is_backtest, projected.scenario, projected.origin_month, projected.segment
        order by projected.months_ahead
    ) as season_pp,
    projected.icc_pct_aa + season_pp as icc_pct_aa
from projected
left join seasons
    on projected.origin_month = seasons.origin_month and projected.segment = seasons.segment
        and month(projected.reference_month) = seasons.month_number
