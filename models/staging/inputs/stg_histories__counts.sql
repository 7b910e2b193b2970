-- A history's loans, counted. A recovery counts only where it is given, so a default still being collected does not
-- pass for a total loss. Two files overlap where they cover the same time and cannot be compared row by row.

with keyed as (
    select
        *,
        {{ history_key() }} as history_key
    from {{ landed('histories', 'rows') }}
    where obligors > 0
),

kept as (
    select keyed.* from keyed
    anti join {{ ref('stg_histories__repeats') }} as repeats
        on keyed.document_id = repeats.document_id and keyed.history_key = repeats.history_key
)

select
    year,
    {{ rating_key('rating') }} as rating,
    sector,
    sum(obligors) as obligors,
    sum(defaults) as defaults,
    coalesce(sum(defaults) filter (where recovered is not null), 0) as resolved,
    sum(exposure * defaults / obligors) filter (where recovered is not null) as resolved_brl,
    sum(recovered) filter (where defaults > 0) as recovered_brl,
    case
        when min(file_name) = max(file_name) or (count(contract) = count(*) and count(date) in (0, count(*))) then null
        when count(date) < count(*) or count(distinct row(file_name, date)) > count(distinct date)
            then list_sort(list(distinct file_name))
    end as overlapping_files
from kept
group by all
