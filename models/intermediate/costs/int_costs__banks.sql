-- Commercial and multiple banks with accounts in a December. Costa and Nakane, section III.3. A lender without a
-- macro-segment counts unless its balancete calls it something else.

with decembers as (
    select
        year(reference_month) as year,
        reference_month,
        institution
    from {{ ref('int_accounts__months') }}
    where scope = 'individual' and concept = 'total_assets' and month(reference_month) = 12
),

banks as (
    select
        decembers.*,
        arg_min(profiles.macro_segment, {{ profile_rank('decembers.year') }}) as macro_segment
    from decembers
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
