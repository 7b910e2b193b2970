-- Ours. A loan whose IPOC changes is the same loan. So each loan that is gone since the lender's last filing is matched
-- to one that is new in this one: the one that its exit names, or else one of the same client with the same contract,
-- or else, if it was renamed or renegotiated, that client's likeliest. A loan that is settled early while its client
-- gets one marked as a renegotiation was renegotiated. `share` is its part of all that went into the new loan.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'int_scr3040__months', 'reads_previous': true}
) }}

with gone as (
    select
        months.reference_month,
        earlier.institution,
        earlier.loan_key,
        earlier.borrower_id,
        earlier.contract_id,
        earlier.modality_code,
        earlier.granted_on,
        earlier.balance_brl + earlier.written_off_brl as owed_brl,
        earlier.state != 'current' as was_late,
        earlier.is_renegotiated,
        later.exit_kind,
        later.successor_code
    from {{ ref('int_scr3040__months') }} as months
    inner join {{ ref('int_behaviour__loans') }} as earlier
        on months.institution = earlier.institution and months.previous_month = earlier.reference_month
    left join {{ ref('int_behaviour__loans') }} as later
        on months.reference_month = later.reference_month and earlier.institution = later.institution
            and earlier.loan_key = later.loan_key
    where earlier.state != 'exit' and coalesce(later.state, 'exit') = 'exit'
),

arrived as (
    select later.*
    from {{ ref('int_behaviour__loans') }} as later
    inner join {{ ref('int_scr3040__months') }} as months
        on later.institution = months.institution and later.reference_month = months.reference_month
    anti join {{ ref('int_behaviour__loans') }} as earlier
        on months.previous_month = earlier.reference_month and later.institution = earlier.institution
            and later.loan_key = earlier.loan_key
    where later.state != 'exit'
),

candidates as (
    {% for old, new in [('successor_code', 'loan_key'), ('borrower_id', 'borrower_id')] %}
        select
            gone.*,
            arrived.loan_key as next_key,
            arrived.is_renegotiated and not gone.is_renegotiated as is_newly_marked,
            case
                when gone.successor_code in (arrived.loan_key, arrived.contract_id) then 1
                when gone.contract_id = arrived.contract_id and (
                        gone.exit_kind in ('renamed', 'renegotiated')
                        or (gone.exit_kind is null and gone.modality_code = arrived.modality_code)
                    ) then 2
                when gone.exit_kind in ('renamed', 'renegotiated') and gone.granted_on = arrived.granted_on then 3
                when arrived.is_renegotiated and (
                        gone.exit_kind in ('renamed', 'renegotiated', 'prepaid')
                        or (gone.was_late and gone.exit_kind in ('paid', 'other'))
                    ) then 4
                when gone.exit_kind in ('renamed', 'renegotiated') and gone.successor_code is null then 5
            end as precedence
        from gone
        inner join arrived
            on gone.reference_month = arrived.reference_month and gone.institution = arrived.institution
                and gone.{{ old }} = arrived.{{ new }}
        {{ 'union all' if loop.first }}
    {% endfor %}
),

ranked as (
    select
        *,
        row_number() over (partition by reference_month, institution, loan_key order by precedence, next_key) as place
    from candidates
    where precedence is not null
)

select
    reference_month,
    institution,
    loan_key,
    next_key,
    coalesce(exit_kind, '') = 'renegotiated' or is_newly_marked or precedence = 4 as is_renegotiation,
    owed_brl / sum(owed_brl) over (partition by reference_month, institution, next_key) as share
from ranked
where place = 1
