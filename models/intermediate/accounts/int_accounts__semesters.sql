-- How many months of income a lender's semester covers. Income accounts accumulate from January and from July, so a
-- filing of September covers three months. A new lender's start after the last month in which most other lenders filed
-- and it did not.

with filed as (
    select distinct
        reference_month,
        scope,
        institution,
        {{ semester_of('reference_month') }} as semester_start
    from {{ ref('int_accounts__months') }}
    where concept = 'total_assets'
),

common_months as (
    select
        reference_month,
        scope,
        semester_start
    from filed
    group by reference_month, scope, semester_start
    qualify 2 * count(*) > max(count(*)) over (partition by scope, semester_start)
),

lenders as (
    select
        scope,
        institution,
        semester_start,
        min(reference_month) as first_month,
        max(reference_month) as last_month,
        min(semester_start) over (partition by scope, institution) = semester_start as is_new
    from filed
    group by scope, institution, semester_start
)

select
    lenders.scope,
    lenders.institution,
    lenders.semester_start,
    lenders.last_month,
    date_diff('month', lenders.semester_start, lenders.last_month) + 1
    - coalesce(date_diff('month', lenders.semester_start, max(absent.reference_month)) + 1, 0) as months
from lenders
left join common_months as absent
    on lenders.is_new and lenders.scope = absent.scope and lenders.semester_start = absent.semester_start
        and lenders.first_month > absent.reference_month
group by lenders.scope, lenders.institution, lenders.semester_start, lenders.last_month
