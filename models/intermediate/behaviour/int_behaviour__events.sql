-- Ours. The events of each loan's life, under the key that it was first seen with. Where several loans were
-- renegotiated into one, each takes its share of what happens to that one. A key that has left and comes back, such as
-- an overdraft's, is the same loan.

with recursive entries as (
    select
        institution,
        loan_key,
        min(reference_month) as reference_month
    from {{ ref('int_behaviour__moves') }}
    where from_state is null
    group by institution, loan_key
),

chains as (
    select
        links.institution,
        links.loan_key as first_key,
        links.next_key as loan_key,
        links.reference_month as linked_month,
        links.share
    from {{ ref('int_behaviour__links') }} as links
    inner join entries on links.institution = entries.institution and links.loan_key = entries.loan_key
    union all
    select
        chains.institution,
        chains.first_key,
        links.next_key as loan_key,
        links.reference_month as linked_month,
        chains.share * links.share as share
    from chains
    inner join {{ ref('int_behaviour__links') }} as links
        on chains.institution = links.institution and chains.loan_key = links.loan_key
            and chains.linked_month < links.reference_month
),

lives as (
    select * from chains
    union all by name
    select
        institution,
        loan_key as first_key,
        loan_key,
        1 as share
    from entries
)

select
    lives.first_key,
    moves.* exclude (moves.loan_key, moves.loans, moves.from_stage, moves.to_stage) replace (
        moves.from_brl * lives.share as from_brl,
        moves.to_brl * lives.share * coalesce(links.share, 1) as to_brl
    )
from lives
inner join {{ ref('int_behaviour__moves') }} as moves
    on lives.institution = moves.institution and lives.loan_key = moves.loan_key
left join {{ ref('int_behaviour__links') }} as links
    on moves.reference_month = links.reference_month and moves.institution = links.institution
        and moves.loan_key = links.loan_key
where coalesce(moves.reference_month > lives.linked_month, true)
qualify row_number() over (
        partition by lives.institution, lives.first_key, moves.reference_month
        order by lives.linked_month desc nulls last, lives.loan_key asc
    ) = 1
