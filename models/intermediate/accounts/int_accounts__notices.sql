-- Balancetes and IF.data exports that were not used, and why.

with filings as (
    select
        *,
        bool_or(outcome = 'used') over (partition by document_id) as is_file_used,
        max(total_assets_brl) filter (where outcome = 'used') over (partition by reference_month, entity) as used_assets
    from {{ ref('int_accounts__filings') }}
),

notices as (
    select
        {{ notice("'cosif'", "'unbalanced_balancete'", {'document': 'cosif_document'}, 'file_name', 'min(line)',
            'entity', 'reference_month', 'sum(abs(identity_gap_brl))', 'sheet',
            wording="if(outcome = 'unbalanced', 'usual', outcome)") }}
    from filings
    where outcome in ('unbalanced', 'repeated_account')
    group by all
    union all
    select {{ notice("'cosif'", "'unused_balancete'", {}, 'file_name') }}
    from filings
    where not is_file_used and (cosif_document != {{ var('cosif_document') }} or outcome = 'earlier_currency')
    union all
    select
        {{ notice("'cosif'", "'conflicting_balancete'", {}, 'file_name', 'min(line)', 'entity', 'reference_month',
            'max(abs(total_assets_brl - used_assets))', 'sheet') }}
    from filings
    where outcome = 'superseded' and abs(total_assets_brl - used_assets) > {{ var('cosif_identity_tolerance_brl') }}
    group by all
    union all
    select
        {{ notice("'ifdata'", "'unreconciled_ifdata'",
            {'percent': "case when agreeing_share < 0.5 then format('{:.0f}', 100 * agreeing_share) end"},
            'min(file_name)', 'null', 'case when agreeing_share >= 0.5 then institution end', 'reference_month',
            'sum(gap_brl)', wording="if(agreeing_share < 0.5, 'every_', '') || kind") }}
    from {{ ref('int_accounts__reconciliation') }}
    where not is_used
    group by all
    union all
    select
        {{ notice("'ifdata'", "'conflicting_ifdata'", {'values': 'count(*)'}, 'file_name', month='reference_month') }}
    from {{ ref('stg_ifdata__items') }}
    where is_disputed
    group by file_name, reference_month
    union all
    select
        {{ notice("'ifdata'", "'missing_item'",
            {'report': 'reports.report', 'items': "string_agg(items.ifdata_item, ', ' order by items.ifdata_item)"},
            'reports.file_name', month='reports.reference_month') }}
    from {{ ref('stg_ifdata__reports') }} as reports
    inner join {{ ref('ifdata_items') }} as items
        on reports.report = items.report and year(reports.reference_month) between items.first_year and items.last_year
    where not list_contains(reports.items, items.ifdata_item)
    group by reports.file_name, reports.reference_month, reports.scope, reports.report
    union all
    select
        {{ notice("'ifdata'", "'incomplete_ifdata'",
            {'report': 'report', 'lenders': 'lenders', 'usual': 'usual_lenders'},
            'file_name', month='reference_month') }}
    from {{ ref('int_accounts__short_replies') }}
)

{{ each_once('notices') }}
