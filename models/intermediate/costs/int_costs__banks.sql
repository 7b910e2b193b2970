-- Commercial and multiple banks with accounts in a December, and their head counts. Costa and Nakane, section III.3. A
-- lender without a macro-segment counts unless its balancete calls it something else.

with banks as (
    select
        decembers.*,
        coalesce(
            max(listed.macro_segment), arg_min(profiles.macro_segment, {{ profile_rank('decembers.year') }})
        ) as macro_segment
    from {{ ref('int_costs__decembers') }} as decembers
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
