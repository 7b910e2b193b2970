-- Ours: two modalities' volatility and correlation are those of BCB's 90-day arrears over the Decembers. A negative
-- correlation counts as zero, since so few years cannot show that one loan hedges another.

with decembers as (
    select
        codes.modality_key,
        series.reference_month,
        series.value
    from {{ ref('modality_series') }} as codes
    inner join {{ ref('int_series__months') }} as series on codes.sgs_arrears_code = series.sgs_code
    where month(series.reference_month) = 12
)

select
    one.modality_key as sector_a,
    other.modality_key as sector_b,
    stddev_samp(one.value) / avg(one.value) as relative_sd,
    greatest(0, corr(one.value, other.value)) as correlation
from decembers as one
inner join decembers as other on one.reference_month = other.reference_month
group by all
having count(*) >= {{ var('creditrisk_min_decembers') }} and least(stddev_samp(one.value), stddev_samp(other.value)) > 0
