-- Prime loans that could not be priced or were priced on an earlier curve, and criteria that lacked their input.

with loans as (
    select
        loans.*,
        filings.file_name,
        case when loans.removed_by is null and loans.is_carried then 'carried' else loans.removed_by end as outcome
    from {{ ref('int_tpb__priced') }} as loans
    inner join {{ ref('stg_scr3040__filings') }} as filings on loans.document_id = filings.document_id
),

notices as (
    select
        {{ notice("'scr3040'",
            "case outcome when 'no_curve' then 'missing_curve' when 'carried' then 'carried_curve' else 'incomplete_loan' end",
            {'loans': 'count(*)'}, 'file_name', 'min(line)', 'institution', 'reference_month', 'sum(granted_brl)') }}
    from loans
    where outcome in ('no_curve', 'carried', 'incomplete')
    group by file_name, institution, reference_month, outcome
    union all
    select
        {{ notice("'institutions'", "'unknown_lender'",
            institution='lenders.institution', month='min(lenders.reference_month)', amount='sum(loans.granted_brl)') }}
    from {{ ref('int_tpb__lenders') }} as lenders
    inner join loans on lenders.institution = loans.institution and lenders.reference_month = loans.reference_month
    where lenders.macro_segment is null
    group by lenders.institution
    union all
    select {{ notice("'sgs'", "'nominal_floor'", {'months': 'count(*)'}, month='min(reference_month)') }}
    from {{ ref('int_tpb__months') }}
    where not is_floor_indexed
    having count(*) > 0
)

{{ each_once('notices') }}
