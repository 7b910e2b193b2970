-- B3's DI x Pré curve for each day from 1 to 750. Estudo Especial 40, note 5. The flat-forward interpolation is our
-- reading, which gives B3's own vertices. swap_curve_days says which curve serves a day without one.

with doubts as (
    select
        subject,
        {{ all_flags('code') }} as flags
    from {{ ref('int_curves__notices') }}
    group by subject
),

figures as (
    select
        terms.curve_date,
        terms.calendar_days,
        terms.business_days,
        terms.rate_pct_aa,
        terms.is_interpolated,
        terms.is_extrapolated,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            doubts.flags,
            case when terms.is_extrapolated then 'extrapolated_curve' end
        ) as flags
    from {{ ref('int_curves__daily_terms') }} as terms
    left join doubts on 'PRE ' || terms.curve_date = doubts.subject
    where terms.curve_code = 'PRE'
)

{{ with_quality('figures') }}
