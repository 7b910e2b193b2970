-- Each lender's macro-segment in a month: from the user's table before IF.data, and from the row of that year, else the
-- undated row, else the nearest year's. A lender in neither has none, and is let into the TPB with a warning.

with lenders as (
    select distinct
        reference_month,
        institution
    from {{ ref('stg_scr3040__filings') }}
),

profiles as (
    select
        lenders.*,
        profiles.macro_segment,
        profiles.is_automaker_bank,
        {{ profile_rank('year(lenders.reference_month)') }} as rank
    from lenders
    left join {{ ref('int_lenders__profiles') }} as profiles on lenders.institution = profiles.institution
)

select
    reference_month,
    institution,
    arg_min(macro_segment, rank) as macro_segment,
    coalesce(arg_min(is_automaker_bank, rank), false) as is_automaker_bank
from profiles
group by all
