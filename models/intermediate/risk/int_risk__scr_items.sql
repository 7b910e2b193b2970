-- What a lender bears in its latest 3040: loans of its own risk, and guarantees given and undrawn limits at their
-- conversion factors. A problem asset is in default whole, like a loan over 90 days late.

{{ config(materialized='view', tags=['operation_grain']) }}

-- Read twice rather than held in memory.
with borne as {{ 'not materialized' if target.type == 'duckdb' }} (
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
        'loans' as kind,
        coalesce(rules.modality_key, 'unclassified') as modality_key,
        borne.balance_brl as exposure_brl
    from borne
    left join {{ ref('int_scr3040__marks') }} as marked
        on {{ same_values('borne', 'marked', ['special_codes', 'guarantees', 'information']) }}
    left join {{ ref('int_scr3040__matched_rules') }} as rules
        on {{ same_values('borne', 'rules', ['nature_code', 'origin_code', 'client_type', 'modality_code']) }}
            and marked.marks = rules.marks
    union all
    select
        borne.*,
        factors.kind,
        factors.kind as modality_key,
        factors.conversion_factor
        * case factors.kind when 'guarantees' then borne.contingent_brl else borne.undrawn_brl end as exposure_brl
    from borne
    inner join {{ ref('conversion_factors') }} as factors
        on borne.modality_code between factors.first_modality and factors.last_modality
    where borne.contingent_brl + borne.undrawn_brl > 0
        and not coalesce({{ has_code('borne.natures', 'factors.repeats_nature') }}, false)
)

select
    institution,
    document_id,
    position,
    kind,
    operations,
    exposure_brl,
    modality_key,
    coalesce(borrower_id, document_id || '/' || cast(position as string)) as borrower,
    {{ scale_key() }} as rating,
    case
        when is_problem_asset then exposure_brl
        when past_due_90_brl > 0 then exposure_brl * past_due_90_brl / balance_brl
        else 0
    end as defaulted_brl
from items
where exposure_brl > 0
