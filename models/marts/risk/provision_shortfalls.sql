-- The provisions that a lender filed in its latest 3040, beside the floors of Resolução BCB 352 that bind it. Ours:
-- loans with the same rating and days late are compared together, and a surplus among others covers no shortfall. One
-- under a thousandth of the floor is rounding.

with figures as (
    select
        latest.reference_month,
        floors.institution,
        floors.modality_key,
        floors.carteira,
        floors.loan_state,
        if(floors.is_simplified, 'simplified', 'complete') as provision_method,
        floors.balance_brl,
        floors.filed_provision_brl,
        floors.floor_brl,
        floors.shortfall_brl,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            case when floors.shortfall_brl > floors.floor_brl / 1000 then 'provision_under_floor' end,
            {{ stale_law('latest.reference_month') }}
        ) as flags
    from {{ ref('int_risk__floors') }} as floors
    inner join {{ ref('int_risk__latest_months') }} as latest
        on {{ same_values('floors', 'latest', ['reference_month', 'institution']) }}
)

{{ with_quality('figures') }}
