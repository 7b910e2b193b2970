-- Which 3040 gives a month its safra weights. Months before January 2015 take that month's (Nota Técnica 45,
-- equation 13). Ours: any other month without a 3040 takes the nearest one's, the earlier of two.

with needed as (
    select distinct
        reference_month,
        institution
    from {{ ref('int_icc__official_balances') }}
),

filed as (
    select distinct
        reference_month,
        institution
    from {{ ref('int_scr3040__classified') }}
    where safra_month is not null
)

select
    needed.reference_month,
    needed.institution,
    filed.reference_month as weights_month,
    case
        when needed.reference_month < filed.reference_month and weights_month = '{{ var("icc_weights_month") }}'
            then 'january_2015'
        when needed.reference_month = filed.reference_month then 'own_month'
        else 'nearest_month'
    end as weights_basis
from needed
inner join filed on needed.institution = filed.institution
qualify row_number() over (
        partition by needed.reference_month, needed.institution
        order by
            weights_basis != 'january_2015',
            abs(date_diff('month', needed.reference_month, filed.reference_month)),
            filed.reference_month
    ) = 1
