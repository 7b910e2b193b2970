-- Tests each distinct set of special characteristics, guarantees and information against the conditions that
-- BCB's equivalence names.

with lists as (
    select distinct
        special_codes,
        guarantees,
        information
    from {{ ref('int_scr3040__positions') }}
)

select
    lists.special_codes,
    lists.guarantees,
    lists.information,
    coalesce(string_agg(distinct seeded.mark, ' ' order by seeded.mark), 'none') as marks
from lists
left join {{ ref('scr3040_marks') }} as seeded
    on regexp_matches(
            case seeded.field
                when 'special_codes' then lists.special_codes
                when 'guarantees' then lists.guarantees
                else lists.information
            end,
            '(^|;) *(' || seeded.pattern || ') *(;|$)'
        )
group by all
