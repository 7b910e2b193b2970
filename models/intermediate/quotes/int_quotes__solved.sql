-- Ours. A rate's `surplus` is what it earns over funding, less the margin, less the upfront cost spread over the loan's
-- `life`, which is the sum of its weighted balances. All are per real and month. The balances depend on the rate, so
-- the one without a surplus is found by repeating this step. An offer keeps its rate, and takes the step once.

{% set is_open = 'change > 1e-12 and step < 200 and rate between -0.5 and 2' %}

with recursive steps as (
    select
        *,
        cast(null as struct(life double, principal double, spread double, hazard double, surplus double)) as found,
        1e0 as change,
        0 as step
    from {{ ref('int_quotes__cases') }}
    union all
    (
        with discounted as (
            select
                *,
                {{ discounts() }} as discounts
            from steps
            where {{ is_open }}
        ),

        owing as (
            select
                *,
                {{ balances() }} as owed
            from discounted
        ),

        lived as (
            select
                *,
                {{ over_months('weights[t] * owed[t] * if(is_even, 1, ' ~ period_length() ~ ')') }} as life,
                if(finance_iof, (amount + insurance_brl) / (1 - {{ iof_share() }}), amount) as principal
            from owing
        ),

        earned as (
            select
                *,
                {{ mean_yield('rate') }} as interest,
                {{ mean_yield('rate + 1e-6') }} as dearer_interest,
                {{ mean_yield('funding') }} as mean_funding,
                -{{ mean_yield('-hazard') }} as mean_hazard
            from lived
        ),

        compared as (
            select
                *,
                interest - mean_funding as spread,
                spread - margin - per_hazard * (mean_hazard - hazard) - upfront_brl / principal / life as surplus,
                if(purpose = 'offered', 0, surplus / if(is_even, 1, 1e6 * (dearer_interest - interest))) as move
            from earned
        )

        select
            * exclude (
                discounts, owed, life, principal, interest, dearer_interest, mean_funding, mean_hazard, spread, surplus,
                move
            ) replace (
                rate - move as rate,
                (life, principal, spread, mean_hazard, surplus) as found,
                abs(move) as change,
                step + 1 as step
            )
        from compared
    )
)

select
    quote,
    purpose,
    rate as last_rate,
    case when change <= 1e-12 and (rate between 0 and 1 or purpose = 'offered') then rate end as rate,
    unnest(found)  -- noqa: AL03
from steps
where not coalesce({{ is_open }}, false)
