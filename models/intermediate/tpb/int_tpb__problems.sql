-- Prime loans that could not be priced or were priced on an earlier curve, and criteria that lacked their input.

with loans as (
    select
        loans.*,
        filings.file_name,
        case when loans.removed_by is null and loans.is_carried then 'carried' else loans.removed_by end as outcome
    from {{ ref('int_tpb__priced') }} as loans
    inner join {{ ref('stg_scr3040__filings') }} as filings on loans.document_id = filings.document_id
)

select
    {{ problem("'scr3040'",
        "case outcome when 'no_curve' then 'missing_curve' when 'carried' then 'carried_curve' else 'incomplete_loan' end",
        "count(*) || case outcome when 'no_curve' then ' CDI loans have no swap curve and are left out of the TPB.' "
        ~ "when 'carried' then ' CDI loans are priced on an earlier day''s curve.' "
        ~ "else ' loans lack an amount, a rate or PercIndx and are left out of the TPB.' end",
        'file_name', 'min(line)', 'institution', 'reference_month', 'sum(granted_brl)') }}
from loans
where outcome in ('no_curve', 'carried', 'incomplete')
group by file_name, institution, reference_month, outcome
union all
select
    {{ problem("'institutions'", "'unknown_lender'",
        "'The lender is in neither institutions/ nor IF.data, and is let into the TPB.'",
        institution='lenders.institution', month='min(lenders.reference_month)', amount='sum(loans.granted_brl)') }}
from {{ ref('int_tpb__lenders') }} as lenders
inner join loans on lenders.institution = loans.institution and lenders.reference_month = loans.reference_month
where lenders.macro_segment is null
group by lenders.institution
union all
select
    {{ problem("'sgs'", "'nominal_floor'",
        "format('IPCA since January 2012 is incomplete for {} months, so the TPB''s floor is nominal.', count(*))",
        month='min(reference_month)') }}
from {{ ref('int_tpb__months') }}
where not is_floor_indexed
having count(*) > 0
