-- A cost function that could not be estimated, years in which no bank could be used, and spreads without a 3050.

select
    {{ problem("'cosif'", "'no_cost_function'",
        "'No cost function of its own: ' || failure || '.'", month='make_date(first_year, 12, 1)') }}
from {{ ref('int_costs__estimates') }}
where failure is not null
union all
select
    {{ problem("'cosif'", "'no_usable_bank'",
        "'No bank has every variable of the cost function; personnel cost needs IF.data or a full balancete.'",
        month='make_date(year, 12, 1)', amount='sum(livre_brl)') }}
from {{ ref('int_costs__panel') }}
group by year
having count(removed_by) = count(*)
union all
select
    {{ problem("'cosif'", "'meaningless_prices'",
        "format('{} banks with almost no deposits are left out of the cost function.', count(*))",
        month='make_date(year, 12, 1)', amount='sum(livre_brl)') }}
from {{ ref('int_costs__panel') }}
where removed_by = 'meaningless_price'
group by year
union all
select
    {{ problem("'sgs'", "'no_loan_rate'",
        "'No bank has a 3050 or published rates, and BCB''s spread on free credit or Selic is missing: no spread.'",
        month='reference_month') }}
from {{ ref('int_spread__rates') }}
where year in (select banks.year from {{ ref('int_costs__estimation_sample') }} as banks)
group by reference_month
having count(rate_pct_am) = 0
union all
select
    {{ problem("'scr3050'", "'approximate_loan_rate'",
        "format('{} banks have no 3050 and no published rates, so they count only in the mean of the banks.', count(*))",
        month='reference_month', amount='sum(credit_brl)') }}
from {{ ref('int_spread__rates') }} as rates
semi join {{ ref('int_spread__components') }} as components
    on rates.year = components.year and rates.institution = components.institution
where rates.rate_basis = 'credit_income'
group by rates.reference_month
