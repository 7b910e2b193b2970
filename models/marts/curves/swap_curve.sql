-- B3's DI x Pré curve for each day from 1 to 750. Estudo Especial 40, note 5. The flat-forward interpolation is our
-- reading, which gives B3's own vertices. swap_curve_days says which curve serves a day without one.

select
    curve_date,
    calendar_days,
    business_days,
    rate_pct_aa,
    is_interpolated,
    is_extrapolated,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_curves__daily_terms') }}
where curve_code = 'PRE'
