-- The banks and free loans that each step removes, and those that remain. Costa and Nakane, appendix 2.

with banks as (
    select * from {{ ref('int_spread__sample') }}
),

years as (
    select
        year,
        count(*) as all_banks,
        sum(livre_brl) as all_livre_brl
    from banks
    group by year
),

figures as (
    select
        cast(years.year as integer) as year,
        steps.step,
        steps.criterion,
        steps.description,
        count(banks.institution) as banks,
        coalesce(sum(banks.livre_brl), 0) / nullif(years.all_livre_brl, 0) as share_of_free_loans,
        years.all_banks,
        {{ is_synthetic() }} as is_synthetic,
        cast(null as varchar) as flags
    from years
    cross join {{ ref('bank_spread_steps') }} as steps
    left join banks on years.year = banks.year and steps.criterion = banks.criterion
    group by years.year, steps.step, steps.criterion, steps.description, years.all_banks, years.all_livre_brl
)

{{ with_quality('figures') }}
