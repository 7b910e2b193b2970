-- The first rule of the 3040-to-3050 equivalence that each kind of loan meets. The last rules take whatever remains.

with kinds as (
    select distinct
        positions.nature_code,
        positions.origin_code,
        positions.client_type,
        positions.modality_code,
        marked.marks
    from {{ ref('int_scr3040__positions') }} as positions
    inner join {{ ref('int_scr3040__marks') }} as marked
        on {{ same_values('positions', 'marked', ['special_codes', 'guarantees', 'information']) }}
)

select
    kinds.*,
    rules.modality_key,
    rules.bcb_rule,
    rules.rule_kind
from kinds
inner join {{ ref('scr3040_equivalence') }} as rules
    on
        {{ in_code_list('kinds.nature_code', 'rules.natures') }}
        and {{ in_code_list('kinds.origin_code', 'rules.origins') }}
        and {{ in_code_list('kinds.client_type', 'rules.client_types') }}
        and {{ in_code_list('kinds.modality_code', 'rules.modality_codes') }}
        and (rules.requires is null or list_contains(string_split(kinds.marks, ' '), rules.requires))
        and not coalesce(list_has_any(string_split(kinds.marks, ' '), string_split(rules.forbids, ' ')), false)
qualify row_number() over (
        partition by kinds.nature_code, kinds.origin_code, kinds.client_type, kinds.modality_code, kinds.marks
        order by rules.precedence
    ) = 1
