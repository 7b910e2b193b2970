-- A year's mean ICC and funding, and their amounts. Estudo Especial 51, sections I to IV and VI. Ours: the amount (REC)
-- is each month's rate on its balance. A part year is scaled to twelve months.
-- Ours too: a bad loan counts as late for `days_in_arrears`, so a year's defaults are the arrears times 360 over that.
-- From 2025 those days are uncertain, which gives a low and a high figure.

with months as (
    select
        months.*,
        rates.year,
        rates.days_in_arrears,
        rates.days_in_arrears_fewest,
        rates.days_in_arrears_most,
        count(distinct months.reference_month) over (partition by rates.year, months.method, months.institution)
            as year_months
    from {{ ref('int_decomposition__months') }} as months
    inner join {{ ref('int_series__statutory_rates') }} as rates on months.reference_month = rates.reference_month
)

select
    year,
    method,
    institution,
    segment,
    year_months as months,
    -- A lender's segment without a row had no balance. A public one had no series, so its year is shorter.
    case when method in ('public', 'published') then count(*) else year_months end as segment_months,
    sum(balance_brl) / segment_months as mean_balance_brl,
    {{ weighted_mean('icc_pct_aa', 'balance_brl') }} as mean_icc_pct_aa,
    {{ strict_sum('funding_pct_aa * balance_brl') }} / sum(balance_brl) as mean_funding_pct_aa,
    12 / segment_months * sum({{ monthly('icc_pct_aa') }} / 100 * balance_brl) as interest_brl,
    12 / segment_months * {{ strict_sum(monthly('funding_pct_aa') ~ ' / 100 * balance_brl') }} as funding_brl,
    12 / segment_months * {{ strict_sum('iof_pct_am / 100 * balance_brl') }} as iof_brl,
    {% for name, days in [
        ('', 'days_in_arrears'), ('_low', 'days_in_arrears_most'), ('_high', 'days_in_arrears_fewest')
    ] %}
        {{ strict_sum(yearly_defaults('arrears_share * balance_brl', days)) }}
        / segment_months as default{{ name }}_brl,
    {% endfor %}
    {{ strict_sum('(1 - on_lending_share) * balance_brl') }} / segment_months as deposit_funded_brl,
    {{ bases('funding_basis') }} as funding_basis,
    {{ material_flags('icc_flags', 'balance_brl') }} as icc_flags
from months
group by year, method, institution, segment, year_months
