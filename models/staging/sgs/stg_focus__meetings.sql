-- The market's median for the Selic target after each Copom meeting. Ours: the survey does not date the meetings, so
-- meeting n of a year is put on its day 30 + 45 (n - 1). Base 0, the survey as published, comes before base 1, which
-- has only the last five days' answers. If files of one base disagree about a day, the last by name is taken.

with medians as (
    select * from {{ landed('focus', 'rows') }}
    qualify rank() over (partition by surveyed_on, meeting_year, meeting_number order by base) = 1
)

select
    surveyed_on,
    make_date(meeting_year, 1, 30) + 45 * (meeting_number - 1) as meeting_date,
    arg_max(target_pct_aa, (file_name, line)) as target_pct_aa,
    case when count(distinct target_pct_aa) > 1 then list_sort(list(distinct file_name)) end as conflicting_files
from medians
group by all
