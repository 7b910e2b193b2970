-- Ours. How far BCB's later editions moved the last three months of an edition, which it marks as preliminary. The
-- reach is the chosen share of those revisions, among the ones known by each edition.

with prints as (
    select * from {{ ref('icc_revisions') }}
),

revisions as (
    select
        later.segment,
        later.edition_month,
        abs(sum(later.revision_pp) over (
            partition by later.segment, later.reference_month, earlier.edition_month order by later.edition_month
        )) as size_pp
    from prints as earlier
    inner join prints as later
        on {{ same_values('earlier', 'later', ['reference_month', 'segment']) }}
            and earlier.edition_month < later.edition_month
    where date_diff('month', earlier.reference_month, earlier.edition_month) < 3
)

select distinct
    segment,
    edition_month,
    quantile_cont(size_pp, {{ var('projection_range_share') }}) over (partition by segment order by edition_month)
        as reach_pp
from revisions
