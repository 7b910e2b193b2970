-- Nota Técnica 45, charts 1 to 7: the ICC and its spread for PF, PJ and both, in each group of segments.

select
    icc.reference_month,
    icc.method,
    segments.name_pt as segment,
    icc.icc_pct_aa,
    icc.spread_pp
from {{ ref('icc') }} as icc
inner join {{ ref('dim_segment') }} as segments on icc.segment = segments.segment
where icc.institution = 'all'
order by icc.method, segments.sort_order, icc.reference_month
