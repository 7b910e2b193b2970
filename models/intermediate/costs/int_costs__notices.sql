-- A cost function that could not be estimated, years in which no bank could be used, and spreads without a 3050.

with notices as (
    select
        {{ notice("'cosif'", "'no_cost_function'", {'cause': 'failure', 'cause_pt': 'failure_pt'},
            month='make_date(first_year, 12, 1)') }}
    from {{ ref('int_costs__estimates') }}
    where failure is not null
    union all
    select {{ notice("'cosif'", "'no_usable_bank'", month='make_date(year, 12, 1)', amount='sum(livre_brl)') }}
    from {{ ref('int_costs__panel') }}
    group by year
    having count(removed_by) = count(*)
    union all
    select
        {{ notice("'cosif'", "'meaningless_prices'", {'banks': 'count(*)'},
            month='make_date(year, 12, 1)', amount='sum(livre_brl)') }}
    from {{ ref('int_costs__panel') }}
    where removed_by = 'meaningless_price'
    group by year
    union all
    select {{ notice("'sgs'", "'no_loan_rate'", month='reference_month') }}
    from {{ ref('int_spread__rates') }}
    where year in (select banks.year from {{ ref('int_costs__estimation_sample') }} as banks)
    group by reference_month
    having count(rate_pct_am) = 0
    union all
    select
        {{ notice("'scr3050'", "'approximate_loan_rate'", {'banks': 'count(*)'},
            month='reference_month', amount='sum(credit_brl)') }}
    from {{ ref('int_spread__rates') }} as rates
    semi join {{ ref('int_spread__components') }} as components
        on rates.year = components.year and rates.institution = components.institution
    where rates.rate_basis = 'credit_income'
    group by rates.reference_month
)

{{ each_once('notices') }}
