-- Costa and Nakane, table 2 (December 2003), beside our mean of each year under both allocations.

select
    ours.year,
    paper.component,
    paper.share_of_17_banks,
    paper.share_of_77_banks,
    ours.share_of_spread,
    ours.revenue_allocation_share
from {{ ref('costa_nakane_table_2') }} as paper
left join {{ ref('bank_spread_decomposition') }} as ours
    on paper.component = ours.component and ours.institution = 'all'
order by ours.year, paper.component
