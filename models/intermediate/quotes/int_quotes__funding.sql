-- Ours. What a quote must earn over funding each month, by Britto and Cerri's equation 6 per real and month, and that
-- funding. It is the user's figure; else the swap rate at its duration, on the last curve by its date, unless Selic is
-- known for a later month; else Selic. The duration is Macaulay's, at the rate that the user's figure or Selic would
-- give. An absurd rate gives none. The lender's spread is added to any of them. A floating loan's CDI is the market's
-- rate by the same rule, and the user's funding only if there is none.

with margins as (
    select
        quotes.*,
        periods.* exclude (periods.quote),
        100 * (1 - power(1 - quotes.pd, 1e0 / {{ months_a_year() }})) as hazard_pct_am,
        {{ monthly('target_raroc_pct', months_a_year()) }} as target_pct_am,
        {{ quote_margin() }} as margin_pct_am,
        ({{ monthly('coalesce(user_pct_aa, selic_pct_aa, target_raroc_pct)') }} + margin_pct_am) / 100 as first_rate
    from {{ ref('int_quotes__capital') }} as quotes
    left join {{ ref('int_quotes__periods') }} as periods on quotes.quote = periods.quote
),

curves as (
    select distinct curve_date from {{ ref('int_curves__spans') }}
    where curve_code = 'PRE'
),

dated as (
    select
        margins.*,
        {{ over_months(opening_balance('first_rate', 't') ~ ' / power(1 + first_rate, t - 1)') }}
        + coalesce(margins.delay_months, 0) as mean_months,
        case when mean_months between 0 and 1e6 then mean_months end as duration_months,
        cast(round(duration_months * 365 / 12) as integer) as duration_days,
        case
            when margins.user_pct_aa is not null and margins.index is null then null
            when margins.law_date - curves.curve_date <= {{ var('swap_curve_carry_days') }} then curves.curve_date
            when coalesce(curves.curve_date >= margins.selic_month, true) then curves.curve_date
        end as curve_date
    from margins
    asof left join curves on margins.law_date >= curves.curve_date
),

swaps as (
    select
        asked.curve_date,
        asked.duration_days,
        {{ flat_forward(
            'spans', 'least(spans.to_business_days, calendar.business_days_before - spans.business_days_before)'
        ) }} as rate_pct_aa
    from (select distinct dated.curve_date, dated.duration_days from dated) as asked  -- noqa: LT09
    inner join {{ ref('int_curves__spans') }} as spans
        on asked.curve_date = spans.curve_date and spans.curve_code = 'PRE' and asked.duration_days > spans.from_days
    inner join {{ ref('int_curves__calendar') }} as calendar
        on spans.known_from = calendar.known_from and spans.curve_date + asked.duration_days = calendar.calendar_date
    qualify spans.from_days = max(spans.from_days) over (partition by asked.curve_date, asked.duration_days)
)

select
    dated.* exclude (dated.first_rate, dated.mean_months, dated.duration_days),
    case
        when swaps.rate_pct_aa is not null then 'curve'
        when dated.selic_pct_aa is not null then 'selic'
    end as market_basis,
    coalesce(dated.user_pct_aa, swaps.rate_pct_aa, dated.selic_pct_aa) + coalesce(dated.funding_spread_pp, 0)
        as funding_pct_aa,
    if(dated.user_pct_aa is null, market_basis, 'user') as funding_basis,
    case when dated.index = 'cdi' then coalesce(swaps.rate_pct_aa, dated.selic_pct_aa, dated.user_pct_aa) end
        as cdi_pct_aa,
    coalesce({{ monthly(percent_of_index('cdi_pct_aa', 'coalesce(dated.index_pct, 100)'), months_a_year()) }} / 100, 0)
        as index_rate
from dated
left join swaps on dated.curve_date = swaps.curve_date and dated.duration_days = swaps.duration_days
