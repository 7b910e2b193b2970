-- Ours: a modality's volatility, and two modalities' correlation, are those of the yearly defaults that BCB's arrears
-- imply in each December. Later write-offs since 2025 are taken out, so that they do not pass for risk. A negative
-- correlation counts as zero, since so few years cannot show that one loan hedges another. Each December gives new
-- figures, which hold until the next, so that a lender's past months keep those of their time.

with decembers as (
    select
        codes.modality_key,
        series.reference_month,
        law.days_in_arrears_most > law.days_in_arrears_fewest as has_write_off_rule,
        {{ yearly_defaults('series.value', 'law.days_in_arrears') }} as value,
        {{ yearly_defaults('series.value', 'law.days_in_arrears_most') }} as low,
        {{ yearly_defaults('series.value', 'law.days_in_arrears_fewest') }} as high
    from {{ ref('modality_series') }} as codes
    inner join {{ ref('int_series__months') }} as series on codes.sgs_arrears_code = series.sgs_code
    inner join {{ ref('int_series__statutory_rates') }} as law on series.reference_month = law.reference_month
    where month(series.reference_month) = 12
)

select
    known.reference_month as known_from,
    lead(known.reference_month) over (partition by one.modality_key, other.modality_key order by known.reference_month)
        as known_until,
    one.modality_key as sector_a,
    other.modality_key as sector_b,
    stddev_samp(one.value) / avg(one.value) as relative_sd,
    {% for end, pick in [('low', 'least'), ('high', 'greatest')] %}
        {{ pick }}(relative_sd, stddev_samp(one.low) / avg(one.low), stddev_samp(one.high) / avg(one.high))
            as {{ end }}_relative_sd,
    {% endfor %}
    bool_or(one.has_write_off_rule) as has_write_off_rule,
    greatest(0, corr(one.value, other.value)) as correlation
from decembers as one
inner join decembers as other on one.reference_month = other.reference_month
inner join decembers as known on one.modality_key = known.modality_key and one.reference_month <= known.reference_month
group by known.reference_month, one.modality_key, other.modality_key
having count(*) >= {{ var('creditrisk_min_decembers') }} and least(stddev_samp(one.value), stddev_samp(other.value)) > 0
