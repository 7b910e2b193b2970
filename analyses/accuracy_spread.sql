-- Each component's percentage of the spread in December 2003 and 2025, beside Costa and Nakane's table 2 for 77 banks.

select
    paper.component,
    100 * paper.share_of_77_banks as paper_pct,
    100 * max(ours.share_of_spread) filter (where ours.year = 2003) as ours_2003_pct,
    100 * max(ours.share_of_spread) filter (where ours.year = 2025) as ours_2025_pct,
    100 * max(ours.revenue_allocation_share) filter (where ours.year = 2025) as by_revenue_2025_pct
from {{ ref('costa_nakane_table_2') }} as paper
left join {{ ref('bank_spread_decomposition') }} as ours
    on paper.component = ours.component and ours.institution = 'all'
group by paper.component, paper.share_of_77_banks
order by paper_pct desc
