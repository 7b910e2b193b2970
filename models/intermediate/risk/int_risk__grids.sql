-- Ours. Chooses each grid's loss unit. It starts as the grid's width over `creditrisk_grid_points`, and is made up to
-- 64 times finer if rounding small exposures up to it would add 0.2% to the variance. If every exposure is a multiple
-- of one amount of about that size, that amount is the unit and nothing is rounded.

with divisors as (
    select
        scopes.portfolio,
        scopes.largest_brl,
        bool_and(abs(100 * exposures.size_brl - round(100 * exposures.size_brl)) < 1e-4) as is_in_cents,
        list(distinct cast(100 * exposures.size_brl as bigint)) as cents
    from {{ ref('int_risk__grid_scopes') }} as scopes
    inner join {{ ref('int_risk__exposures') }} as exposures
        on scopes.portfolio = exposures.portfolio and scopes.largest_brl >= exposures.size_brl
    where exposures.random_loss_brl > 0
    group by all
),

units as (
    select
        scopes.*,
        list_reduce(divisors.cents, lambda a, b: gcd(a, b)) / 100 as divisor,  -- noqa: PRS, LT02, RF02
        divisors.is_in_cents,
        scopes.width_brl / {{ var('creditrisk_grid_points') }} as even_unit,
        {{ fine_unit('even_unit', 'scopes.smallest_brl', 'scopes.variance', 'scopes.random_loss_brl') }} as fine_unit
    from {{ ref('int_risk__grid_scopes') }} as scopes
    inner join divisors on scopes.portfolio = divisors.portfolio and scopes.largest_brl = divisors.largest_brl
)

select
    row_number() over (order by units.portfolio, units.largest_brl) as grid_id,
    units.portfolio,
    units.largest_brl,
    units.valid_below_brl,
    units.variance,
    coalesce(
        portfolios.csfb_unit_brl,
        nullif({{ var('creditrisk_loss_unit_brl') }}, 0),
        case when units.is_in_cents and units.divisor >= units.fine_unit / 8 then units.divisor else units.fine_unit end
    ) as loss_unit_brl,
    portfolios.csfb_unit_brl is not null as is_csfb
from units
inner join {{ ref('int_risk__portfolios') }} as portfolios on units.portfolio = portfolios.portfolio
