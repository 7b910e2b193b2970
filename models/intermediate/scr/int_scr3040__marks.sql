-- Some of BCB's rules from the 3040 to the 3050 depend on a loan's special characteristics, guarantees or additional
-- information. This names the conditions that each distinct combination meets, so that they are tested once and not for
-- every loan.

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
