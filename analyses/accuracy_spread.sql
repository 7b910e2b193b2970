-- Each component's percentage of the spread in December 2003, beside Costa and Nakane's table 2 for 77 banks.

select
    paper.component,
    100 * paper.share_of_77_banks as paper_pct,
    100 * ours.share_of_spread as ours_pct
from {{ ref('costa_nakane_table_2') }} as paper
left join {{ ref('bank_spread_decomposition') }} as ours
    on paper.component = ours.component and ours.institution = 'all' and ours.year = 2003
order by paper_pct desc
