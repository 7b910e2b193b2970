-- IF.data sometimes answers with only some of the lenders, and does not say so. Ours: a report is short when it has
-- less than `ifdata_min_lender_share` of the lenders in the fullest comparable one within a year. The four reports of
-- accounts are comparable with each other, and a credit report only with itself.

with reports as (
    select
        reference_month,
        scope,
        report,
        case when starts_with(report, 'credit_') then report else 'accounts' end as family,
        min(file_name) as file_name,
        length(list_distinct(flatten(list(institutions)))) as lenders
    from {{ ref('stg_ifdata__reports') }}
    group by all
)

select
    *,
    max(lenders) over (
        partition by scope, family order by reference_month
        range between interval 1 year preceding and interval 1 year following
    ) as usual_lenders
from reports
qualify lenders < {{ var('ifdata_min_lender_share') }} * usual_lenders
