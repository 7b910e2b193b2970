-- Income accounts accumulate within the semester, so a lender's last filing in one gives its flows. They cover the
-- months since the semester began, or, for a new lender, since the last month in which most others filed without it.

with filed as (
    select distinct
        reference_month,
        institution,
        {{ add_months('reference_month', '-((month(reference_month) - 1) % 6)') }} as semester_start
    from {{ ref('int_accounts__months') }}
    where concept = 'total_assets'
),

common_months as (
    select
        reference_month,
        semester_start
    from filed
    group by reference_month, semester_start
    qualify 2 * count(*) > max(count(*)) over (partition by semester_start)
),

lenders as (
    select
        institution,
        semester_start,
        min(reference_month) as first_month,
        max(reference_month) as last_month,
        min(semester_start) over (partition by institution) = semester_start as is_new
    from filed
    group by institution, semester_start
)

select
    lenders.institution,
    lenders.semester_start,
    lenders.last_month,
    date_diff('month', lenders.semester_start, lenders.last_month) + 1
    - coalesce(date_diff('month', lenders.semester_start, max(absent.reference_month)) + 1, 0) as months
from lenders
left join common_months as absent
    on lenders.is_new and lenders.semester_start = absent.semester_start
        and lenders.first_month > absent.reference_month
group by lenders.institution, lenders.semester_start, lenders.last_month
