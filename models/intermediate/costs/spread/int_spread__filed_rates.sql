-- A bank's monthly rate on the ten prefixed modalities in December, net of IOF. Costa and Nakane, section III.5, whose
-- printed formula misplaces the product. Ours: each day's factor is weighted by the modalities' balances, and the T
-- days' product is raised to 21 / T. A modality without concessions on a day has no rate that day.

with lines as (
    select
        lines.*,
        case
            when lines.granted_brl > 0 and {{ is_possible_rate('lines.interest_pct_aa + lines.operational_pct_aa') }}
                then power(
                        1 + (lines.interest_pct_aa + lines.operational_pct_aa) / 100,
                        1e0 / {{ var('business_days_per_year') }}
                    )
        end as factor
    from {{ ref('stg_scr3050__lines') }} as lines
    semi join {{ ref('bank_spread_modalities') }} as modalities on lines.modality_key = modalities.modality_key
    where lines.credit_line = 'pre' and lines.periodicity = 'diario' and month(lines.reference_month) = 12
),

days as (
    select
        reference_month,
        institution,
        {{ weighted_mean('factor', 'balance_brl') }} as factor
    from lines
    group by reference_month, institution, reference_date
),

books as (
    select
        reference_month,
        institution,
        {{ weighted_mean(
            'case when granted_brl > 0 then coalesce(term_days, ' ~ var('funding_open_term_days') ~ ') end', 'balance_brl'
        ) }} as term_days,
        {{ weighted_mean("cast(starts_with(modality_key, 'free_pf') as integer)", 'balance_brl') }} as pf_share
    from lines
    group by all
)

select
    year(days.reference_month) as year,
    days.institution,
    100 * (power(product(days.factor), {{ var('business_days_per_year') }} / 12 / count(days.factor)) - 1)
        as rate_pct_am,
    cast(greatest(1, round(books.term_days)) as integer) as term_days,
    books.pf_share
from days
inner join books on days.reference_month = books.reference_month and days.institution = books.institution
where days.factor is not null
group by all
