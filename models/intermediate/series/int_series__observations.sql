-- BCB revises history. Where files disagree, the one that reaches the latest date wins, then the later edition,
-- since a series that has ended is still revised, and then the more precise.

with observations as (
    select * from {{ ref('stg_sgs__observations') }}
)

select
    sgs_code,
    observed_on,
    value,
    resolution,
    reaches,
    edition_month,
    file_name
from observations
qualify row_number() over (
        partition by sgs_code, observed_on
        order by {{ best_edition_first() }}
    ) = 1
