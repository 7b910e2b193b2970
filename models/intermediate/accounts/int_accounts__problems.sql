-- Balancetes and IF.data exports that were not used, and why.

with filings as (
    select
        *,
        bool_or(outcome = 'used') over (partition by document_id) as is_file_used,
        max(total_assets_brl) filter (where outcome = 'used') over (partition by reference_month, entity) as used_assets
    from {{ ref('int_accounts__filings') }}
)

select
    {{ problem("'cosif'", "'unbalanced_balancete'",
        "format('Document {} is not used: {}.', cosif_document, case outcome when 'unbalanced' "
        ~ "then 'groups 1 to 3 are missing or do not equal groups 4 to 9' else 'it has an account twice' end)",
        'file_name', 'min(line)', 'entity', 'reference_month', 'sum(abs(identity_gap_brl))') }}
from filings
where outcome in ('unbalanced', 'repeated_account')
group by all
union all
select
    {{ problem("'cosif'", "'unused_balancete'",
        "'It has no 4010 in reais. Conglomerates and other documents are checked, but never added to banks.'",
        'file_name') }}
from filings
where not is_file_used and (cosif_document != {{ var('cosif_document') }} or outcome = 'earlier_currency')
group by all
union all
select
    {{ problem("'cosif'", "'conflicting_balancete'", "'Another file, which is used, gives other total assets.'",
        'file_name', 'min(line)', 'entity', 'reference_month', 'max(abs(total_assets_brl - used_assets))') }}
from filings
where outcome = 'superseded' and abs(total_assets_brl - used_assets) > {{ var('cosif_identity_tolerance_brl') }}
group by all
union all
select
    {{ problem("'ifdata'", "'unreconciled_ifdata'",
        "case when agreeing_share < 0.5 then format('Only {:.0f}% of lenders'' {}s agree with the 4010; none is used.', "
        ~ "100 * agreeing_share, kind) else format('The lender''s {}s differ from its 4010 and are not used.', kind) end",
        'min(file_name)', 'null', 'case when agreeing_share >= 0.5 then institution end', 'reference_month',
        'sum(gap_brl)') }}
from {{ ref('int_accounts__reconciliation') }}
where not is_used
group by all
union all
select
    {{ problem("'ifdata'", "'conflicting_ifdata'",
        "format('{} values differ in another export; this one is used.', count(*))", 'file_name',
        month='reference_month') }}
from {{ ref('stg_ifdata__items') }}
where is_disputed
group by file_name, reference_month
union all
-- A file can hold a report for lenders and for conglomerates. What is wrong with both is said once.
select distinct  -- noqa: AM01
    {{ problem("'ifdata'", "'missing_item'",
        "format('The {} report lacks {}; what needs it comes from the balancete, or is missing.', reports.report, "
        ~ "string_agg(items.ifdata_item, ', ' order by items.ifdata_item))",
        'reports.file_name', month='reports.reference_month') }}
from {{ ref('stg_ifdata__reports') }} as reports
inner join {{ ref('ifdata_items') }} as items
    on reports.report = items.report and year(reports.reference_month) between items.first_year and items.last_year
where not list_contains(reports.items, items.ifdata_item)
group by reports.file_name, reports.reference_month, reports.scope, reports.report
union all
select distinct
    {{ problem("'ifdata'", "'incomplete_ifdata'",
        "format('The {} report has {} lenders where others have {}, so it is not taken for the system.', report, "
        ~ "lenders, usual_lenders)", 'file_name', month='reference_month') }}
from {{ ref('int_accounts__short_replies') }}
