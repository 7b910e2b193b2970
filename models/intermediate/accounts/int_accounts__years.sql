-- A lender's year: flows are the sum of its semesters, stocks the mean of its filings weighted by months covered.
-- A concept known for only one of the lender's semesters is taken to run at that pace in the other, and says so.

with semesters as (
    select
        *,
        sum(months) over (partition by scope, institution, year(semester_start)) as year_months
    from {{ ref('int_accounts__semesters') }}
),

amounts as (
    select
        semesters.scope,
        semesters.institution,
        semesters.semester_start,
        semesters.months as covered,
        semesters.year_months,
        measured.concept,
        measured.kind,
        avg(measured.amount_brl) as amount_brl,
        arg_max(measured.basis, measured.reference_month) as basis
    from semesters
    inner join {{ ref('int_accounts__months') }} as measured
        on semesters.scope = measured.scope and semesters.institution = measured.institution
            and semesters.semester_start = {{ semester_of('measured.reference_month') }}
    where measured.kind = 'stock' or measured.reference_month = semesters.last_month
    group by all
)

select
    year(semester_start) as year,
    institution,
    scope,
    concept,
    cast(year_months as integer) as months,
    case kind
        when 'stock' then {{ weighted_mean('amount_brl', 'covered') }}
        else sum(amount_brl) * year_months / sum(covered)
    end as amount_brl,
    concat_ws(
        ', ', min(basis), nullif(max(basis), min(basis)), case when sum(covered) < year_months then 'one_semester' end
    ) as basis
from amounts
group by year(semester_start), scope, institution, concept, kind, year_months
