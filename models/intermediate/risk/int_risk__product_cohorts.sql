-- As int_risk__cohorts, with each borrower once for each modality that it owes in, by its worst rating there. It reads
-- every filing again, so it is empty unless `creditrisk_scale` is `observed`.

{{ config(materialized='operation_grain', tags=['operation_grain']) }}

with borrowers as (
    select
        loans.reference_month,
        loans.institution,
        loans.borrower_id,
        rules.modality_key,
        {{ worst_rating('loans') }} as rating
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_risk__cohort_months') }} as months
        on loans.reference_month = months.reference_month and loans.institution = months.institution
    inner join {{ ref('int_scr3040__marks') }} as marked
        on {{ same_values('loans', 'marked', ['special_codes', 'guarantees', 'information']) }}
    inner join {{ ref('int_scr3040__matched_rules') }} as rules
        on {{ same_values('loans', 'rules', ['nature_code', 'origin_code', 'client_type', 'modality_code']) }}
            and marked.marks = rules.marks
    where '{{ var("creditrisk_scale") }}' = 'observed'
        and not loans.is_aggregate and loans.balance_brl > 0 and rules.modality_key is not null
    group by loans.reference_month, loans.institution, loans.borrower_id, rules.modality_key
),

{{ cohort_outcomes(ref('int_risk__defaulters'), 'modality_key, rating') }}
