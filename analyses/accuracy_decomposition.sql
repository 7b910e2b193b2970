-- Each component of BCB's total ICC by our estimators against BCB's own: 2019 to 2024 summed up, and 2025 apart.

select
    ours.component,
    avg(abs(bcb.gap_pp)) filter (where ours.year < 2025) as mean_error_pp,
    max(abs(bcb.gap_pp)) filter (where ours.year < 2025) as largest_error_pp,
    max(ours.value_pp) filter (where ours.year = 2025) as ours_pp,
    max(ours.low_pp) filter (where ours.year = 2025) as low_pp,
    max(ours.high_pp) filter (where ours.year = 2025) as high_pp,
    max(bcb.published_pp) filter (where ours.year = 2025) as published_pp
from {{ ref('icc_decomposition') }} as ours
inner join {{ ref('icc_decomposition_comparison') }} as bcb
    on {{ same_values('ours', 'bcb', ['year', 'method', 'institution', 'component']) }}
where ours.method = 'published' and ours.segment = 'total' and ours.year between 2019 and 2025
group by ours.component
order by list_position(['funding', 'default', 'administrative', 'taxes_and_fgc', 'margin'], ours.component)
