-- The 3050 modality of each combination of codes that a month's 3040s hold, for the models that give one to every loan.
-- It is by month so that a new filing leaves the earlier months' rows, and all that is kept of them, as they were.

select distinct
    positions.reference_month,
    positions.nature_code,
    positions.origin_code,
    positions.client_type,
    positions.modality_code,
    positions.special_codes,
    positions.guarantees,
    positions.information,
    rules.modality_key
from {{ ref('int_scr3040__positions') }} as positions
inner join {{ ref('int_scr3040__marks') }} as marked
    on {{ same_values('positions', 'marked', ['special_codes', 'guarantees', 'information']) }}
inner join {{ ref('int_scr3040__matched_rules') }} as rules
    on {{ same_values('positions', 'rules', ['nature_code', 'origin_code', 'client_type', 'modality_code']) }}
        and marked.marks = rules.marks
