-- A history's loans, counted. A recovery counts only where it is given, so a default still being collected does not
-- pass for a total loss.

select
    year,
    {{ rating_key('rating') }} as rating,
    sector,
    sum(obligors) as obligors,
    sum(defaults) as defaults,
    coalesce(sum(defaults) filter (where recovered is not null), 0) as resolved,
    sum(exposure * defaults / obligors) filter (where recovered is not null) as resolved_brl,
    sum(recovered) filter (where defaults > 0) as recovered_brl
from {{ landed('histories', 'rows') }}
where obligors > 0
group by all
