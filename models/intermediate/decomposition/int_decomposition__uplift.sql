-- Ours. Banks' public balancetes lack depreciation and non-banks. In a year with IF.data, the ratio is the whole
-- system's administrative cost per real of credit over the balancetes' own. A year without takes the nearest ratio.

with years as (
    select
        year,
        sum(credit_administrative_brl) / sum(credit_brl * months) as whole_cost,
        sum(booked_administrative_brl * credit_share) / sum(credit_brl * months) filter (
            where booked_administrative_brl is not null
        ) as booked_cost,
        bool_or(contains(administrative_basis, 'ifdata')) as has_ifdata,
        {{ weighted_mean("cast(contains(administrative_basis, 'parent') as integer)", 'credit_brl') }} as parent_share
    from {{ ref('int_decomposition__lender_costs') }}
    where scope = 'individual' and credit_administrative_brl is not null
    group by year
)

select
    years.year,
    measured.year as measured_year,
    measured.whole_cost / measured.booked_cost * years.booked_cost / years.whole_cost as uplift
from years
inner join years as measured on measured.has_ifdata and measured.parent_share < 0.5 and measured.booked_cost > 0
where not years.has_ifdata and years.booked_cost > 0
qualify row_number() over (partition by years.year order by abs(years.year - measured.year), measured.year) = 1
