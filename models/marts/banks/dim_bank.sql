-- Each bank under its latest name and type. A conglomerate that IF.data has not named takes its largest lender's.
-- Codes change, so `latest_bank` is the bank that its largest lender was last in, unless the bank_names seed says which
-- it is.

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
),

memberships as (
    select
        lenders.latest_bank as bank,
        string_agg(distinct named.name, '|' order by named.name) as member_names
    from lenders
    inner join {{ ref('stg_ifdata__lenders') }} as named
        on lenders.institution = named.institution and named.scope = 'individual'
    where lenders.latest_bank != lenders.institution
    group by lenders.latest_bank
),

known_codes as (
    select
        known.bank as latest_bank,
        unnest(string_split(concat_ws(' ', known.bank, known.earlier_codes), ' ')) as bank
    from {{ ref('bank_names') }} as known
    semi join banks on known.bank = banks.bank
),

linked as (
    select
        banks.*,
        coalesce(min(known_codes.latest_bank), min(successors.latest_bank), banks.bank) as latest_bank
    from banks
    left join successors on banks.bank = successors.bank
    left join known_codes on banks.bank = known_codes.bank
    group by banks.bank, banks.name, banks.macro_segment
)

select
    banks.bank,
    banks.name,
    banks.macro_segment,
    kinds.lender_kind,
    listed.lender_group,
    regexp_matches(banks.bank, '^C00[0-9]{5}$') as is_conglomerate,
    banks.latest_bank,
    {{ is_synthetic() }} as is_synthetic,
    coalesce(known.everyday_name, replace(latest.name, ' - PRUDENCIAL', ''), banks.name) as everyday_name,
    lower(strip_accents(concat_ws('|', known.everyday_name, known.other_names, banks.name))) as search_names,
    memberships.member_names
from linked as banks
left join linked as latest on banks.latest_bank = latest.bank
left join {{ ref('bank_names') }} as known on banks.latest_bank = known.bank
left join memberships on banks.bank = memberships.bank
left join {{ ref('lender_kinds') }} as kinds on banks.macro_segment = kinds.macro_segment
left join {{ ref('int_banks__groups') }} as listed on banks.bank = listed.bank
