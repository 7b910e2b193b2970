-- December's stocks and the year's flows. IF.data does not split loans or show fixed capital, so ours: a bank without a
-- balancete that December takes the proportions of its balancete of the next or the previous one.

with stocks as (
    select
        year(reference_month) as year,
        *
    from {{ ref('int_accounts__months') }}
    where kind = 'stock' and month(reference_month) = 12
),

wholes as (
    select
        unnest(['free_loans', 'earmarked_loans', 'foreign_loans', 'fixed_capital']) as concept,
        unnest(['credit_portfolio', 'credit_portfolio', 'credit_portfolio', 'permanent_assets']) as whole
),

borrowed as (
    select
        total.year,
        total.institution,
        total.scope,
        wholes.concept,
        total.amount_brl * part.amount_brl / other_total.amount_brl as amount_brl,
        'ifdata_split_by_nearest_year' as basis,
        case when part.year > total.year then 2 else 3 end as precedence
    from wholes
    inner join stocks as total on wholes.whole = total.concept
    inner join stocks as part
        on wholes.concept = part.concept and total.institution = part.institution and abs(total.year - part.year) = 1
    inner join stocks as other_total
        on wholes.whole = other_total.concept and part.institution = other_total.institution
            and part.year = other_total.year
    where total.basis in ('ifdata', 'grossed_up') and other_total.amount_brl > 0
        and total.scope = 'individual' and part.scope = 'individual' and other_total.scope = 'individual'
),

candidates as (
    select
        *,
        1 as precedence
    from stocks
    union all by name
    select * from borrowed
    union all by name
    select
        *,
        {{ usual_scope('year') }} as scope,
        1 as precedence
    from {{ ref('int_costs__conglomerates') }}
    union all by name
    select
        * replace (amount_brl * 12 / months as amount_brl),
        1 as precedence
    from {{ ref('int_accounts__years') }}
    where concept in ('personnel_expense', 'operating_expense', 'deposit_expense', 'service_income')
)

select
    candidates.year,
    candidates.institution,
    candidates.concept,
    arg_min(candidates.amount_brl, candidates.precedence) as amount_brl,
    arg_min(candidates.basis, candidates.precedence) as basis
from candidates
semi join {{ ref('int_costs__banks') }} as banks
    on {{ same_values('candidates', 'banks', ['year', 'institution', 'scope']) }}
group by all
