-- How far the `public` ICC and its spread are from BCB's since 2015, in points. Modalities weigh by their balances.

with segments as (
    select
        segment,
        strftime(max(reference_month), '%Y-%m') as last_month,
        avg(abs(icc_gap_pp)) as mean_error_pp,
        max(abs(icc_gap_pp)) as largest_error_pp,
        avg(abs(spread_gap_pp)) as spread_error_pp
    from {{ ref('icc_comparison') }}
    where method = 'public' and reference_month >= '2015-01-01' and icc_gap_pp is not null
        and segment in ('total', 'free_pf', 'free_pj', 'earmarked_pf', 'earmarked_pj')
    group by segment
),

modalities as (
    select
        count(distinct ours.modality_key) || ' modalities' as segment,
        strftime(max(ours.reference_month), '%Y-%m') as last_month,
        {{ weighted_mean('abs(ours.icc_pct_aa - bcb.icc_pct_aa)', 'ours.balance_brl') }} as mean_error_pp,
        max(abs(ours.icc_pct_aa - bcb.icc_pct_aa)) as largest_error_pp,
        null as spread_error_pp
    from {{ ref('icc_by_modality') }} as ours
    inner join {{ ref('icc_by_modality') }} as bcb
        on ours.reference_month = bcb.reference_month and ours.modality_key = bcb.modality_key
    where ours.method = 'public' and bcb.method = 'published' and ours.reference_month >= '2015-01-01'
)

select * from segments
union all
select * from modalities
order by segment desc
