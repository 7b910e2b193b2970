-- The ICC's own formula, on past and future safras: a modality's monthly rate is the mean of its safras' by what
-- remains of each. Nota Técnica 45, equations 9 and 12.

with months as (
    select
        *,
        {{ monthly('rate_pct_aa') }} as rate_pct_am,
        future_share as entry_share,
        dense_rank() over (order by origin_month, modality_key) as book_id,
        dense_rank() over (order by is_backtest, scenario, origin_month, modality_key) as run_id
    from {{ ref('int_projection__safras') }}
),

running_off as (
    select * from months
    where modality_key in (
            select users.rates_modality_key from {{ ref('int_icc__treatments') }} as users
            where users.method = 'public' and not users.is_single_safra
        )
),

horizons as (
    select distinct
        book_id,
        origin_month,
        modality_key,
        months_ahead,
        run_off,
        life_months,
        log_survival
    from running_off
),

granted as (
    select
        horizons.book_id,
        date_diff('month', safras.reference_month, horizons.origin_month) as age,
        safras.granted_brl,
        safras.entry_share,
        safras.log_survival,
        rates.rate_pct_am
    from horizons
    inner join {{ ref('int_icc__public_safras') }} as safras
        on horizons.modality_key = safras.modality_key and horizons.origin_month >= safras.reference_month
    inner join {{ ref('int_icc__safra_rates') }} as rates
        on safras.modality_key = rates.modality_key and safras.reference_month = rates.safra_month
    where horizons.months_ahead = 0 and rates.method = 'public'
),

-- Past safras are the same in every scenario, so they are summed once.
past as (
    select
        horizons.book_id,
        horizons.months_ahead,
        sum({{ safra_remainder('granted', 'horizons', 'horizons.months_ahead + granted.age') }}) as remainder,
        sum(granted.rate_pct_am * {{ safra_remainder('granted', 'horizons', 'horizons.months_ahead + granted.age') }})
            as interest
    from horizons
    inner join granted on horizons.book_id = granted.book_id
    group by all
),

future as (
    select
        later.run_id,
        later.months_ahead,
        sum({{ safra_remainder('safras', 'later', 'later.months_ahead - safras.months_ahead') }}) as remainder,
        sum(safras.rate_pct_am * {{ safra_remainder('safras', 'later', 'later.months_ahead - safras.months_ahead') }})
            as interest
    from running_off as later
    inner join running_off as safras on later.run_id = safras.run_id and later.months_ahead >= safras.months_ahead
    where safras.months_ahead > 0
    group by all
)

select
    months.is_backtest,
    months.scenario,
    months.origin_month,
    months.months_ahead,
    treatments.modality_key,
    case
        when treatments.is_single_safra then months.rate_pct_am
        else (coalesce(past.interest, 0) + coalesce(future.interest, 0))
            / nullif(coalesce(past.remainder, 0) + coalesce(future.remainder, 0), 0)
    end as rate_pct_am
from months
inner join {{ ref('int_icc__treatments') }} as treatments
    on months.modality_key = treatments.rates_modality_key and treatments.method = 'public'
left join past on months.book_id = past.book_id and months.months_ahead = past.months_ahead
left join future on months.run_id = future.run_id and months.months_ahead = future.months_ahead
where not treatments.is_interest_free
