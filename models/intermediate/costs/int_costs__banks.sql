-- Commercial and multiple banks with accounts in a December. Costa and Nakane, section III.3. A lender without a
-- macro-segment counts unless its balancete calls it something else. Ours: in a year when most lenders have only a
-- summary, a conglomerate stands for its members if none of them has a balance sheet.

with sheets as (
    select
        year(reference_month) as year,
        reference_month,
        scope,
        institution,
        bool_or(concept = 'deposits') as is_whole
    from {{ ref('int_accounts__months') }}
    where concept in ('total_assets', 'deposits') and month(reference_month) = 12
    group by all
),

lenders as (
    select
        sheets.*,
        coalesce(members.bank, sheets.institution) as bank
    from sheets
    left join {{ ref('int_banks__members') }} as members
        on sheets.reference_month = members.reference_month and sheets.institution = members.institution
    where sheets.scope = 'individual'
),

conglomerates as (
    select sheets.* from sheets
    anti join lenders on sheets.year = lenders.year and sheets.institution = lenders.bank and lenders.is_whole
    where sheets.is_whole and sheets.scope = {{ usual_scope('sheets.year') }}
        and sheets.year in (
            select everyone.year from lenders as everyone
            group by everyone.year
            having count(*) filter (where everyone.is_whole) < count(*) / 2
        )
),

decembers as (
    select lenders.* exclude (lenders.bank) from lenders
    anti join conglomerates on lenders.year = conglomerates.year and lenders.bank = conglomerates.institution
    union all
    select * from conglomerates
),

banks as (
    select
        decembers.*,
        coalesce(
            max(listed.macro_segment), arg_min(profiles.macro_segment, {{ profile_rank('decembers.year') }})
        ) as macro_segment
    from decembers
    left join {{ ref('stg_ifdata__lenders') }} as listed
        on {{ same_values('decembers', 'listed', ['reference_month', 'institution']) }}
            and decembers.scope != 'individual'
    left join {{ ref('int_lenders__profiles') }} as profiles on decembers.institution = profiles.institution
    group by all
),

staff as (
    select * from {{ ref('stg_institutions__lenders') }}
)

select
    banks.year,
    banks.reference_month,
    banks.institution,
    banks.scope,
    coalesce(dated.employees, undated.employees) as employees
from banks
left join {{ ref('int_accounts__filings') }} as filings
    on banks.reference_month = filings.reference_month and banks.institution = filings.entity
        and filings.outcome = 'used'
left join staff as dated on banks.institution = dated.institution and banks.year = dated.year
left join staff as undated on banks.institution = undated.institution and undated.year is null
where
    coalesce(
        {{ in_list('banks.macro_segment', "'" ~ var('cost_function_macro_segments') ~ "'") }},
        regexp_matches(filings.taxonomy, 'MULTIPLO|COMERCIA|INVESTIMENTO$|CAIXA') and filings.taxonomy not like 'SOC%',
        true
    )
    and list_contains(cast({{ var('cost_function_years') or '[banks.year]' }} as integer[]), banks.year)
