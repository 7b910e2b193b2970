-- Our two views of large and of retail lenders in 2018, beside those of BCB's Estudo Especial 86.

select
    component,
    max(booked_pp) filter (where lender_group = 'complex') as complex_booked_pp,
    max(benchmark_pp) filter (where lender_group = 'complex') as complex_benchmark_pp,
    max(published_pp) filter (where lender_group = 'complex') as complex_published_pp,
    max(booked_pp) filter (where lender_group = 'retail') as retail_booked_pp,
    max(benchmark_pp) filter (where lender_group = 'retail') as retail_benchmark_pp,
    max(published_pp) filter (where lender_group = 'retail') as retail_published_pp
from {{ ref('lender_group_comparison') }}
where year = 2018
group by component
order by list_position(['adjusted_icc', 'funding', 'default', 'administrative', 'taxes_and_fgc', 'margin'], component)
