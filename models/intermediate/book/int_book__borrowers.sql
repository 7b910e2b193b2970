-- The ten largest borrowers of each 3040 by exposure, with what they owed in the filing before. An economic group is
-- one borrower. `hhi` is the sum of all borrowers' squared shares, where an aggregate is as many as it says.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months', 'reads_previous': true}
) }}

with borrowers as (
    select
        reference_month,
        institution,
        borrower,
        sum(exposure_brl) as whole_brl,
        sum(exposure_brl / operations) as each_brl
    from {{ ref('int_risk__scr_loans') }}
    group by reference_month, institution, borrower
),

ranked as (
    select
        *,
        row_number() over (partition by reference_month, institution order by round(each_brl, 2) desc, borrower asc)
            as borrower_rank,
        sum(whole_brl * each_brl) over (partition by reference_month, institution)
        / power(sum(whole_brl) over (partition by reference_month, institution), 2) as hhi
    from borrowers
),

sides as (
    select
        ranked.reference_month,
        ranked.institution,
        cast(ranked.borrower_rank as bigint) as borrower_rank,
        ranked.borrower,
        ranked.hhi,
        loans.modality_key,
        loans.reference_month = ranked.reference_month as is_now,
        loans.exposure_brl / loans.operations as exposure_brl,
        loans.performing_brl / loans.operations as performing_brl,
        loans.pd,
        loans.lgd
    from {{ ref('int_risk__scr_loans') }} as loans
    inner join ranked on loans.institution = ranked.institution and loans.borrower = ranked.borrower
    inner join {{ ref('int_scr3040__months') }} as months
        on ranked.reference_month = months.reference_month and ranked.institution = months.institution
    where ranked.borrower_rank <= 10 and loans.reference_month in (months.reference_month, months.previous_month)
)

select
    reference_month,
    institution,
    borrower_rank,
    borrower,
    modality_key,
    max(hhi) as hhi,
    sum(if(is_now, exposure_brl, 0)) as exposure_brl,
    sum(if(is_now, 0, exposure_brl)) as earlier_brl,
    sum(if(is_now, exposure_brl - performing_brl, 0)) as defaulted_brl,
    sum(if(is_now, performing_brl * lgd, 0)) as size_brl,
    sum(if(is_now, performing_brl * lgd * pd, 0)) as random_loss_brl
from sides
group by all
