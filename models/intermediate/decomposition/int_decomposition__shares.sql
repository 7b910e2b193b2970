-- Each segment's share of the total's balance, arrears and margin. The margin's is over five years, rolling. Estudo
-- Especial 51, section VIII. Ours: the margin on credit (MgCred) is interest less IOF and funding. No segment gets a
-- negative cost: a cell that loses money bears none, and the others share the total's.

with segments as (
    select
        *,
        interest_brl - iof_brl - funding_brl as margin_brl
    from {{ ref('int_decomposition__amounts') }}
),

totals as (
    select * from segments
    where segment = 'total'
),

recent as (
    select
        segments.year,
        segments.method,
        segments.institution,
        segments.segment,
        sum(earlier.margin_brl * totals.months) / nullif(sum(totals.margin_brl * totals.months), 0) as margin_share
    from segments
    inner join totals
        on {{ same_values('segments', 'totals', ['method', 'institution']) }}
            and segments.year - totals.year between 0 and {{ var('decomposition_margin_years') }} - 1
    left join segments as earlier
        on {{ same_values('totals', 'earlier', ['year', 'method', 'institution']) }}
            and segments.segment = earlier.segment
    -- A lender's absent segment had no margin that year. An absent public series says nothing.
    where
        totals.margin_brl is not null
        and (earlier.margin_brl is not null or segments.method in ('official', 'contract'))
    group by all
),

gains as (
    select
        cells.year,
        cells.method,
        cells.institution,
        parts.segment,
        {{ strict_sum(not_below_zero('cells.margin_brl')) }} as margin_brl,
        {{ strict_sum(not_below_zero('recent.margin_share')) }} as margin_share
    from segments as cells
    inner join {{ ref('int_decomposition__segment_parts') }} as parts on cells.segment = parts.part
    left join recent on {{ same_values('cells', 'recent', ['year', 'method', 'institution', 'segment']) }}
    where cells.is_additive
    group by all
),

floored as (
    select
        * exclude (margin_brl, margin_share),
        margin_brl / nullif(max(margin_brl) filter (where segment = 'total') over book, 0) as year_share,
        margin_share / nullif(max(margin_share) filter (where segment = 'total') over book, 0) as margin_share
    from gains
    window book as (partition by year, method, institution)
)

select
    segments.year,
    segments.method,
    segments.institution,
    segments.segment,
    {{ not_below_zero('coalesce(floored.year_share * totals.margin_brl, segments.margin_brl)') }} as margin_brl,
    segments.mean_balance_brl / totals.mean_balance_brl as balance_share,
    segments.default_brl / nullif(totals.default_brl, 0) as default_share,
    case
        when segments.segment = 'total' then 1
        else {{ not_below_zero('coalesce(floored.margin_share, recent.margin_share)') }}
    end as margin_share
from segments
left join floored
    on {{ same_values('segments', 'floored', ['year', 'method', 'institution', 'segment']) }} and segments.is_additive
left join totals on {{ same_values('segments', 'totals', ['year', 'method', 'institution']) }}
left join recent on {{ same_values('segments', 'recent', ['year', 'method', 'institution', 'segment']) }}
