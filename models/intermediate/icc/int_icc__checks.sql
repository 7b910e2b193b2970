-- Ours. The checks of an ICC that need other rows: how the total moved since last month, and how much of the nation's
-- balance was lent in months that the series have. The result_bounds seed says what is too much.

{% set key = {'month': 'reference_month', 'method': 'method', 'who': 'institution', 'subject': 'segment'} %}

with segments as (
    select
        *,
        {{ annualise('rate_pct_am') }} as icc_pct_aa
    from {{ ref('int_icc__segment_rates') }}
    union all by name
    select
        *,
        'published' as method,
        'all' as institution
    from {{ ref('int_icc__published_segments') }}
),

totals as (
    select
        *,
        lag(reference_month) over book = {{ add_months('reference_month', -1) }} as follows,
        case when follows then balance_brl / lag(balance_brl) over book - 1 end as growth,
        case when follows then icc_pct_aa - lag(icc_pct_aa) over book end as change_pp
    from segments
    where segment = 'total'
    window book as (partition by method, institution order by reference_month)
),

changes as (
    select
        totals.*,
        case totals.method when 'published' then totals.change_pp - coalesce(ours.change_pp, 0) end as beyond_public_pp,
        jumps.unexplained_change_share
    from totals
    left join totals as ours on totals.reference_month = ours.reference_month and ours.method = 'public'
    left join {{ ref('int_icc__jumps') }} as jumps
        on {{ same_values('totals', 'jumps', ['reference_month', 'method', 'institution']) }}
),

histories as (
    select
        segments.*,
        totals.rate_coverage as history_share
    from segments
    inner join totals on segments.reference_month = totals.reference_month and segments.method = totals.method
    where segments.method = 'public' and (segments.icc_pct_aa is not null or segments.segment = 'total')
)

{{ figures('icc', 'changes', measures({
    'balance_change_share': 'growth', 'published_change_beyond_public_pp': 'beyond_public_pp',
    'unexplained_change_share': 'unexplained_change_share',
}), **key) }}
union all
{{ figures('icc', 'histories', measures({'history_share': 'history_share'}), **key) }}
