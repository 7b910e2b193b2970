-- What a lender bears in its latest 3040: loans of its own risk, and guarantees given and undrawn limits at their
-- conversion factors. A problem asset is in default whole, like a loan over 90 days late.

{{ config(materialized='view', tags=['operation_grain']) }}

with borne as (
    select
        loans.*,
        latest.natures
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_risk__latest_months') }} as latest
        on loans.institution = latest.institution and loans.reference_month = latest.reference_month
    where loans.nature_code is null
        or loans.nature_code in (select own.nature_code from {{ ref('own_risk_natures') }} as own)
),

items as (
    select
        borne.*,
        coalesce(factors.kind, 'loans') as kind,
        case factors.kind
            when 'guarantees' then borne.contingent_brl * factors.conversion_factor
            when 'undrawn_limits' then borne.undrawn_brl * factors.conversion_factor
            else borne.balance_brl
        end as exposure_brl
    from borne
    cross join (values ('loans'), ('guarantees'), ('undrawn_limits')) as kinds (kind)
    left join {{ ref('conversion_factors') }} as factors
        on kinds.kind = factors.kind and borne.modality_code between factors.first_modality and factors.last_modality
    where kinds.kind = 'loans'
        or (factors.kind is not null and not coalesce({{ has_code('borne.natures', 'factors.repeats_nature') }}, false))
)

select
    items.institution,
    items.document_id,
    items.position,
    items.kind,
    items.operations,
    items.exposure_brl,
    case when items.kind = 'loans' then coalesce(rules.modality_key, 'unclassified') else items.kind end
        as modality_key,
    coalesce(items.borrower_id, items.document_id || '/' || cast(items.position as string)) as borrower,
    {{ scale_key('items') }} as rating,
    case
        when items.is_problem_asset then items.exposure_brl
        when items.past_due_90_brl > 0 then items.exposure_brl * items.past_due_90_brl / items.balance_brl
        else 0
    end as defaulted_brl
from items
left join {{ ref('int_scr3040__marks') }} as marked
    on {{ same_values('items', 'marked', ['special_codes', 'guarantees', 'information']) }}
left join {{ ref('int_scr3040__matched_rules') }} as rules
    on {{ same_values('items', 'rules', ['nature_code', 'origin_code', 'client_type', 'modality_code']) }}
        and marked.marks = rules.marks
where items.exposure_brl > 0
