-- The market's median for the Selic target after each Copom meeting. Ours: the survey does not date the meetings, so
-- meeting n of a year is put on its day 30 + 45 (n - 1). If files disagree about a day, the last by name is taken.

select
    surveyed_on,
    make_date(meeting_year, 1, 30) + 45 * (meeting_number - 1) as meeting_date,
    arg_max(target_pct_aa, (file_name, line)) as target_pct_aa
from {{ landed('focus', 'rows') }}
group by all
