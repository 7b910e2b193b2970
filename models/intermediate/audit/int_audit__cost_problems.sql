-- A cost function that could not be estimated, years in which no bank could be used, and spreads without a 3050.

select
    {{ problem("'cosif'", "'no_cost_function'",
        "'No cost function: ' || failure || '. Set cost_function_source to table_1 to use the paper''s.'") }}
from {{ ref('int_costs__estimates') }}
where failure is not null
union all
select
    {{ problem("'cosif'", "'no_usable_bank'",
        "'No bank has every variable of the cost function; personnel cost needs IF.data or a full balancete.'",
        month='make_date(year, 12, 1)', amount='sum(livre_brl)') }}
from {{ ref('cost_function_panel') }}
group by year
having count(removed_by) = count(*)
union all
select
    {{ problem("'scr3050'", "'approximate_loan_rate'",
        "format('{} banks have no 3050, so their spread is on all loans, earmarked too, and is understated.', count(*))",
        month='reference_month', amount='sum(credit_brl)') }}
from {{ ref('int_spread__rates') }} as rates
semi join {{ ref('int_spread__components') }} as components
    on rates.year = components.year and rates.institution = components.institution
where rates.rate_basis = 'credit_income'
group by rates.reference_month
