-- The ICC's own formula, on past and future safras: a modality's monthly rate is the mean of its safras' by what
-- remains of each. Nota Técnica 45, equations 9 and 12.

with months as (
    select
        *,
        {{ monthly('rate_pct_aa') }} as rate_pct_am,
        dense_rank() over (order by scenario, origin_month, modality_key) as book_id
    from {{ ref('int_projection__safras') }}
),

safras as (
    select
        book_id,
        months_ahead,
        granted_brl,
        future_share as entry_share,
        log_survival,
        rate_pct_am
    from months
    where months_ahead > 0
    union all
    select
        months.book_id,
        date_diff('month', months.origin_month, past.reference_month) as months_ahead,
        past.granted_brl,
        past.entry_share,
        past.log_survival,
        rates.rate_pct_am
    from months
    inner join {{ ref('int_icc__public_safras') }} as past
        on months.modality_key = past.modality_key and months.origin_month >= past.reference_month
    inner join {{ ref('int_icc__safra_rates') }} as rates
        on past.modality_key = rates.modality_key and past.reference_month = rates.safra_month
            and rates.method = 'public'
    where months.months_ahead = 0
),

remainders as (
    select
        months.book_id,
        months.months_ahead,
        safras.rate_pct_am,
        {{ safra_remainder('safras', 'months', 'months.months_ahead - safras.months_ahead') }} as remainder
    from months
    inner join safras on months.book_id = safras.book_id and months.months_ahead >= safras.months_ahead
    semi join {{ ref('int_icc__treatments') }} as users
        on months.modality_key = users.rates_modality_key and users.method = 'public' and not users.is_single_safra
),

books as (
    select
        book_id,
        months_ahead,
        {{ weighted_mean('rate_pct_am', 'remainder') }} as rate_pct_am
    from remainders
    group by all
)

select
    months.scenario,
    months.origin_month,
    months.months_ahead,
    treatments.modality_key,
    case when treatments.is_single_safra then months.rate_pct_am else books.rate_pct_am end as rate_pct_am
from months
inner join {{ ref('int_icc__treatments') }} as treatments
    on months.modality_key = treatments.rates_modality_key and treatments.method = 'public'
left join books on months.book_id = books.book_id and months.months_ahead = books.months_ahead
where not treatments.is_interest_free
