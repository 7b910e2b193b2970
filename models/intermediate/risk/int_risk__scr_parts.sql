-- Every real of a lender's 3040s, as what is drawn, undrawn or written off, and how much of it is exposure: loans
-- and securities of the lender's own risk, and guarantees and limits at their conversion factors. What is no exposure
-- has a reason. Characteristic 25 marks a limit that cannot be cancelled until October 2026. From then it only marks
-- one that is provisioned (Instrução Normativa BCB 733), which takes its modality's usual factor.

{{ config(materialized='view', tags=['operation_grain']) }}

with factored as (
    select
        loans.*,
        months.takes_undated_ratings,
        loans.balance_brl + loans.contingent_brl as drawn_brl,
        case when loans.balance_brl > 0 then 'loans' else drawn.kind end as drawn_kind,
        case
            when loans.nature_code is not null and own.nature_code is null then 'not_own_risk'
            when drawn.repeats_sold_loans and months.has_sold_loans then 'repeats_sold_loans'
        end as left_out,
        case when loans.balance_brl > 0 then 1 else drawn.conversion_factor end as drawn_factor,
        case
            when undrawn.committed_factor is null or year(loans.reference_month) < 2025 then undrawn.conversion_factor
            when not {{ has_code('loans.special_codes', 25) }} then undrawn.cancellable_factor
            when loans.reference_month >= undrawn.mark_changes_on then undrawn.conversion_factor
            else undrawn.committed_factor
        end as undrawn_factor
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_scr3040__months') }} as months
        on loans.institution = months.institution and loans.reference_month = months.reference_month
    left join {{ ref('own_risk_natures') }} as own on loans.nature_code = own.nature_code
    left join {{ ref('int_risk__modality_factors') }} as drawn
        on loans.modality_code = drawn.modality_code and drawn.kind != 'undrawn_limits'
    left join {{ ref('int_risk__modality_factors') }} as undrawn
        on loans.modality_code = undrawn.modality_code and undrawn.kind = 'undrawn_limits'
),

parts as (
    select
        factored.*,
        parts.part,
        case parts.part
            when 1 then factored.drawn_brl when 2 then factored.undrawn_brl else factored.written_off_brl
        end
            as filed_brl,
        case parts.part when 1 then factored.drawn_factor when 2 then factored.undrawn_factor end as factor
    from factored
    cross join (values (1), (2), (3)) as parts (part)
)

select
    *,
    case part when 1 then drawn_kind when 2 then 'undrawn_limits' end as kind,
    case when part = 3 then 'written_off' else coalesce(left_out, if(factor is null, 'other_modality', null)) end
        as reason,
    case when left_out is null then coalesce(filed_brl * factor, 0) else 0 end as exposure_brl
from parts
where filed_brl > 0
