-- Each bank under its latest name and type. A conglomerate that IF.data has not named takes its largest lender's.
-- Codes change, so `latest_bank` is the bank that its largest lender was last in.

with assets as (
    select * from {{ ref('int_accounts__months') }}
    where scope = 'individual' and concept = 'total_assets'
),

names as (
    select
        institution as bank,
        name,
        macro_segment,
        (1, reference_month, 0e0) as recency
    from {{ ref('stg_ifdata__lenders') }}
    where scope != 'individual'
    union all
    select
        members.bank,
        lenders.name,
        lenders.macro_segment,
        (0, members.reference_month, coalesce(assets.amount_brl, 0)) as recency
    from {{ ref('int_lenders__members') }} as members
    inner join {{ ref('stg_ifdata__lenders') }} as lenders
        on {{ same_values('members', 'lenders', ['reference_month', 'institution']) }} and lenders.scope = 'individual'
    left join assets on {{ same_values('members', 'assets', ['reference_month', 'institution']) }}
    union all by name
    select distinct institution as bank from {{ ref('stg_ifdata__items') }}
    where scope != 'individual'
),

lenders as (
    select
        members.*,
        coalesce(assets.amount_brl, 0) as assets_brl,
        arg_max(members.bank, members.reference_month) over (partition by members.institution) as latest_bank
    from {{ ref('int_lenders__members') }} as members
    left join assets on {{ same_values('members', 'assets', ['reference_month', 'institution']) }}
),

successors as (
    select
        bank,
        arg_max(latest_bank, (reference_month, assets_brl, latest_bank)) as latest_bank
    from lenders
    group by bank
),

banks as (
    select
        bank,
        coalesce(arg_max(name, (recency, name)), bank) as name,
        arg_max(macro_segment, (recency, name)) as macro_segment
    from names
    group by bank
)

select
    banks.bank,
    banks.name,
    banks.macro_segment,
    kinds.lender_kind,
    listed.lender_group,
    regexp_matches(banks.bank, '^C00[0-9]{5}$') as is_conglomerate,
    coalesce(successors.latest_bank, banks.bank) as latest_bank,
    {{ is_synthetic() }} as is_synthetic
from banks
left join successors on banks.bank = successors.bank
left join {{ ref('lender_kinds') }} as kinds on banks.macro_segment = kinds.macro_segment
left join {{ ref('int_banks__groups') }} as listed on banks.bank = listed.bank
