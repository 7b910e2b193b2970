-- A lender's kind, by its latest macro-segment. Models that miss a lender here take it for a bank.

select
    profiles.institution,
    arg_min(kinds.lender_kind, (profiles.precedence, -profiles.year)) as lender_kind
from {{ ref('int_lenders__profiles') }} as profiles
inner join {{ ref('lender_kinds') }} as kinds on profiles.macro_segment = kinds.macro_segment
group by profiles.institution
