-- The minimum provisions of Resolução BCB 352 on each class of a lender's loans, from 2025. Every lender has a floor on
-- loans over 90 days late, which rises each month. One on the simplified method has a floor on every loan. If its
-- filing does not say which method it uses, ours: it is the simplified one if no loan has a stage.

with methods as (
    select
        filings.reference_month,
        filings.institution,
        bool_or(filings.provision_method = 'S') as is_simplified
    from {{ ref('stg_scr3040__filings') }} as filings
    where filings.is_current
    group by all
),

classes as (
    select
        classes.*,
        coalesce(
            methods.is_simplified,
            not bool_or(classes.stage in (1, 2)) over (partition by classes.reference_month, classes.institution)
        ) as is_simplified,
        unnest(['default', if(classes.stage = 3, 'problem', 'performing')]) as loan_state,
        unnest([classes.overdue_brl, classes.exposure_brl - classes.overdue_brl]) as balance_brl
    from {{ ref('int_risk__scr_classes') }} as classes
    left join methods on {{ same_values('classes', 'methods', ['reference_month', 'institution']) }}
    where classes.kind = 'loans' and classes.carteira != '' and classes.exposure_brl > 0
),

floored as (
    select
        classes.reference_month,
        classes.institution,
        classes.modality_key,
        classes.carteira,
        classes.loan_state,
        classes.is_simplified,
        classes.balance_brl,
        classes.provision_brl * classes.balance_brl / classes.exposure_brl as filed_brl,
        floors.floor_pct + floors.monthly_step_pct * (greatest(0, classes.days_late - 91) // 30) as general_pct,
        least(100, general_pct + if(classes.is_simplified, floors.simplified_pct, 0)) as binding_pct
    from classes
    inner join {{ ref('provision_floors') }} as floors
        on classes.carteira = floors.carteira and classes.loan_state = floors.loan_state
            and classes.days_late between floors.days_from and coalesce(floors.days_to, classes.days_late)
            and regexp_matches(classes.modality_key, coalesce(floors.modality_pattern, ''))
    where classes.balance_brl > 0
    qualify rank() over (
            partition by
                classes.reference_month, classes.institution, classes.modality_key, classes.carteira,
                classes.loan_state, classes.days_late
            order by coalesce(floors.modality_pattern, '') = ''
        ) = 1
)

select
    reference_month,
    institution,
    modality_key,
    carteira,
    loan_state,
    is_simplified,
    sum(balance_brl) as balance_brl,
    sum(filed_brl) as filed_provision_brl,
    sum(balance_brl * least(100, general_pct)) / 100 as general_floor_brl,
    sum(balance_brl * binding_pct) / 100 as floor_brl,
    sum(greatest(0, balance_brl * binding_pct / 100 - filed_brl)) as shortfall_brl
from floored
group by all
