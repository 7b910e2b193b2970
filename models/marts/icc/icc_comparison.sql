-- Each method beside BCB's figure for the system, and beside `official` for the same institution.

with icc as (
    select * from {{ ref('icc') }}
),

figures as (
    select
        ours.reference_month,
        ours.method,
        ours.institution,
        ours.segment,
        ours.icc_pct_aa,
        published.icc_pct_aa as published_icc_pct_aa,
        ours.icc_pct_aa - published.icc_pct_aa as icc_gap_pp,
        ours.spread_pp,
        published.spread_pp as published_spread_pp,
        ours.spread_pp - published.spread_pp as spread_gap_pp,
        ours.icc_pct_aa - official.icc_pct_aa as gap_to_official_pp,
        ours.is_synthetic,
        concat_ws(', ', ours.flags, published.flags, official.flags) as flags
    from icc as ours
    left join icc as published
        on ours.reference_month = published.reference_month
            and ours.segment = published.segment
            and published.method = 'published'
    left join icc as official
        on ours.reference_month = official.reference_month
            and ours.segment = official.segment
            and ours.institution = official.institution
            and official.method = 'official'
    where ours.method != 'published'
)

{{ with_quality('figures') }}
