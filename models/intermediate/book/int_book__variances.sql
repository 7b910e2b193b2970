-- Ours. Each cause's change in exposure, in expected loss and in the variance of the loss. A real more of a sector's
-- random loss adds to the systematic variance that sector's covariance of both months, which is exact while
-- volatilities and correlations stay as they were. A month that lacks the sector takes the other month's covariance,
-- without the sector's own part.

with sectors as (
    select
        books.reference_month,
        books.institution,
        sectors.sector,
        joint.covariance_brl,
        power(sectors.relative_sd, 2) * sectors.random_loss_brl as own_brl
    from {{ ref('int_book__months') }} as books
    inner join {{ ref('int_risk__sectors') }} as sectors on books.book_key = sectors.portfolio
    inner join {{ ref('int_risk__covariances') }} as joint
        on sectors.portfolio = joint.portfolio and sectors.sector = joint.sector
),

weights as (
    select
        months.reference_month,
        months.institution,
        sectors.sector,
        if(count(*) = 2, sum(sectors.covariance_brl), sum(2 * sectors.covariance_brl - sectors.own_brl)) as weight
    from {{ ref('int_scr3040__months') }} as months
    inner join sectors
        on months.institution = sectors.institution
            and sectors.reference_month in (months.reference_month, months.previous_month)
    group by all
)

select
    changes.reference_month,
    changes.institution,
    changes.cause,
    sum(changes.exposure_brl) as exposure_brl,
    sum(changes.expected_loss_brl) as expected_loss_brl,
    sum(
        changes.own_variance + (changes.random_loss_brl + changes.carried_loss_brl) * coalesce(later.weight, 0)
        - changes.carried_loss_brl * coalesce(earlier.weight, 0)
    ) as variance
from {{ ref('int_book__changes') }} as changes
left join weights as later
    on changes.reference_month = later.reference_month and changes.institution = later.institution
        and changes.modality_key = later.sector
left join weights as earlier
    on changes.reference_month = earlier.reference_month and changes.institution = earlier.institution
        and changes.earlier_modality_key = earlier.sector
group by all
