-- Ours. Each default that was seen to begin, and what was known of it from each month on. It is `cured` when the loan
-- performs again or is paid. A renegotiation is no cure: the default stays open until the new loan is `paid` or
-- `written_off`. The loss is what was written off, less what has been recovered since. The outcome of a loan that was
-- sold or went missing is `unknown`. A loan that was already in default when it was first seen has no row.

with marked as (
    select
        *,
        bool_or(is_renegotiation and (was_default or is_default)) over life as is_restructured
    from {{ ref('int_behaviour__events') }}
    window life as (partition by institution, first_key order by reference_month)
),

spells as (
    select
        *,
        to_state = 'exit' or not (is_default or is_restructured or to_state = 'missing') as is_end,
        count(*) filter (where is_end) over life - cast(is_end as integer) as spell
    from marked
    window life as (partition by institution, first_key order by reference_month)
),

begun as (
    select
        *,
        arg_min({ 'is_seen': was_default is not null, 'brl': to_brl, 'modality_key': modality_key }, reference_month)
        filter (where is_default) over so_far as beginning,
        bool_or(to_state = 'written_off') over so_far as was_written_off,
        lead(reference_month) over so_far as until_month
    from spells
    window so_far as (partition by institution, first_key, spell order by reference_month)
),

judged as (
    select
        *,
        case
            when to_state = 'written_off' then to_brl
            when to_state in ('exit', 'missing') and not {{ is_settled('exit_kind') }}
                and (from_state = 'written_off' or exit_kind = 'written_off') then from_brl
            else 0
        end as lost_brl
    from begun
    where beginning['is_seen']
)

select
    institution,
    first_key,
    reference_month,
    until_month,
    beginning['modality_key'] as modality_key,
    beginning['brl'] as default_brl,
    lost_brl,
    case
        when lost_brl > 0 or (was_written_off and {{ is_settled('exit_kind') }}) then 'written_off'
        when to_state in ('exit', 'missing') and not {{ is_settled('exit_kind') }} then 'unknown'
        when not is_end then 'open'
        when is_restructured then 'paid'
        else 'cured'
    end as outcome
from judged
