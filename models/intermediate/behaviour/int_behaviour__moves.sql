-- Ours. Where each loan of a lender's last filing is in this one, and the loans that are seen for the first time, which
-- have no `from_state`. One that is absent without an exit is `missing`. A move keeps its loan's key only if the loan's
-- life needs it: an entry, an exit, a default, a cure, a renegotiation, a write-off or a recovery. The rest are summed.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months', 'reads_previous': true}
) }}

with earlier as (
    select
        months.reference_month as later_month,
        loans.*,
        coalesce(links.next_key, loans.loan_key) as next_key,
        coalesce(links.is_renegotiation, false) as is_linked_renegotiation
    from {{ ref('int_scr3040__months') }} as months
    inner join {{ ref('int_behaviour__loans') }} as loans
        on months.institution = loans.institution and months.previous_month = loans.reference_month
    left join {{ ref('int_behaviour__links') }} as links
        on months.reference_month = links.reference_month and loans.institution = links.institution
            and loans.loan_key = links.loan_key
    where loans.state != 'exit'
),

moves as (
    select
        earlier.later_month as reference_month,
        earlier.institution,
        earlier.modality_key,
        earlier.state as from_state,
        coalesce(later.state, 'missing') as to_state,
        earlier.stage as from_stage,
        later.stage as to_stage,
        earlier.is_default as was_default,
        coalesce(later.is_default, false) as is_default,
        later.exit_kind,
        earlier.is_linked_renegotiation or coalesce(later.is_renegotiated and not earlier.is_renegotiated, false)
            as is_renegotiation,
        earlier.loan_key,
        cast(null as date) as safra_month,
        cast(null as double) as granted_brl,
        earlier.balance_brl + earlier.written_off_brl as from_brl,
        later.balance_brl + later.written_off_brl as to_brl,
        earlier.written_off_brl != later.written_off_brl as is_loss_changed
    from earlier
    left join {{ ref('int_behaviour__loans') }} as later
        on earlier.later_month = later.reference_month and earlier.institution = later.institution
            and earlier.next_key = later.loan_key
    union all
    select
        later.reference_month,
        later.institution,
        later.modality_key,
        null as from_state,
        later.state as to_state,
        null as from_stage,
        later.stage as to_stage,
        null as was_default,
        later.is_default,
        null as exit_kind,
        false as is_renegotiation,
        later.loan_key,
        {{ month_of('later.granted_on') }} as safra_month,
        later.granted_brl,
        null as from_brl,
        later.balance_brl + later.written_off_brl as to_brl,
        false as is_loss_changed
    from {{ ref('int_behaviour__loans') }} as later
    anti join earlier
        on later.reference_month = earlier.later_month and later.institution = earlier.institution
            and later.loan_key = earlier.next_key
    where later.state != 'exit'
)

select
    reference_month,
    institution,
    modality_key,
    from_state,
    to_state,
    from_stage,
    to_stage,
    was_default,
    is_default,
    exit_kind,
    is_renegotiation,
    case
        when
            to_state in ('exit', 'missing') or is_renegotiation or is_loss_changed
            or (was_default is distinct from is_default) then loan_key
    end as loan_key,
    safra_month,
    count(*) as loans,
    sum(granted_brl) as granted_brl,
    sum(from_brl) as from_brl,
    sum(to_brl) as to_brl
from moves
group by all
