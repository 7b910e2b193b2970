-- A lender's kind, by its latest macro-segment, or as a cooperative if its public balancete says so. Models that miss a
-- lender here take it for a bank.

with profiles as (
    select * from {{ ref('int_lenders__profiles') }}
    union all by name
    select distinct
        entity as institution,
        3 as precedence,
        'b3' as macro_segment
    from {{ ref('stg_cosif__balances') }}
    where starts_with(taxonomy, 'COOPERATIVA')
)

select
    profiles.institution,
    arg_min(kinds.lender_kind, (profiles.precedence, -profiles.year)) as lender_kind,
    arg_min_null(kinds.taxed_as, (profiles.precedence, -profiles.year)) as taxed_as
from profiles
inner join {{ ref('lender_kinds') }} as kinds on profiles.macro_segment = kinds.macro_segment
group by profiles.institution
