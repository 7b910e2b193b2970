-- Ours. Where the loans of each state are a month later, by days late and by stage. A month that follows a missing
-- filing has no rows. The interval is Wilson's. Loans that are absent without an exit are `missing`, and put in doubt
-- the state that they came from when they are `flag_min_share` of it.

with moves as (
    select
        moves.*,
        unnest(['days_late', 'stage']) as scale,
        unnest([moves.from_state, 'stage_' || moves.from_stage]) as first_state,
        unnest([moves.to_state, case
            when moves.to_state in ('exit', 'missing', 'written_off') then moves.to_state
            else coalesce('stage_' || moves.to_stage, 'no_stage')
        end]) as next_state
    from {{ ref('int_behaviour__moves') }} as moves
    inner join {{ ref('int_scr3040__months') }} as months
        on moves.reference_month = months.reference_month and moves.institution = months.institution
    where months.is_consecutive and moves.from_state != 'written_off'
),

counted as (
    select
        reference_month,
        institution,
        modality_key,
        scale,
        first_state as from_state,
        next_state as to_state,
        cast(sum(loans) as bigint) as loans,
        sum(from_brl) as balance_brl,
        cast(sum(if(is_renegotiation, loans, 0)) as bigint) as renegotiated_loans
    from moves
    where first_state is not null
    group by all
),

figures as (
    select
        *,
        cast(sum(loans) over origin as bigint) as from_loans,
        loans / from_loans as share,
        {{ wilson('loans', 'from_loans', -1) }} as share_low,
        {{ wilson('loans', 'from_loans', 1) }} as share_high,
        balance_brl / sum(balance_brl) over origin as balance_share,
        {{ is_synthetic() }} as is_synthetic,
        case
            when sum(if(to_state = 'missing', loans, 0)) over origin > {{ var('flag_min_share') }} * from_loans
                then 'loans_lost_from_sight'
        end as flags
    from counted
    window origin as (partition by reference_month, institution, modality_key, scale, from_state)
)

{{ with_quality('figures') }}
