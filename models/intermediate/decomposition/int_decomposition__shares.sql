-- Each segment's share of the total's balance, arrears and margin. The margin's is over five years, rolling. Estudo
-- Especial 51, section VIII. Ours: the margin on credit (MgCred) is interest less IOF and funding.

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
)

select
    segments.year,
    segments.method,
    segments.institution,
    segments.segment,
    segments.margin_brl,
    segments.mean_balance_brl / totals.mean_balance_brl as balance_share,
    segments.default_brl / nullif(totals.default_brl, 0) as default_share,
    case when segments.segment = 'total' then 1 else recent.margin_share end as margin_share
from segments
left join totals on {{ same_values('segments', 'totals', ['year', 'method', 'institution']) }}
left join recent on {{ same_values('segments', 'recent', ['year', 'method', 'institution', 'segment']) }}
