-- Files that were set aside or only partly read, and SGS values on which files disagree by more than their rounding.

with documents as (
    select * from {{ ref('int_audit__documents') }}
),

revised as (
    select
        losers.file_name,
        losers.sgs_code,
        min(winners.file_name) as winner,
        min(losers.line) as line,
        count(*) as dates,
        bool_or(losers.reaches = winners.reaches) as is_tie
    from {{ ref('stg_sgs__observations') }} as losers
    inner join {{ ref('int_series__observations') }} as winners
        on losers.sgs_code = winners.sgs_code and losers.observed_on = winners.observed_on
    where abs(losers.value - winners.value) > 0.501 * (losers.resolution + winners.resolution)
        or (losers.value != winners.value and losers.resolution = winners.resolution)
    group by all
)

select
    {{ problem('source', "status || '_file'",
        "case status when 'duplicate' then 'The same content is in another file, and is counted once.' "
        ~ "when 'superseded' then 'A later submission replaces it.' else 'It holds no rows.' end",
        file_name='file_name', institution='institution', month=month_of('reference_date')) }}
from documents
where status != 'read'
union all
select {{ problem('source', "'partly_read'", 'notes', file_name='file_name') }}
from documents
where notes is not null and status = 'read'
union all
select
    {{ problem("'sgs'", "case when is_tie then 'conflicting_series' else 'revised_series' end",
        "format('Series {} differs on {} dates from {}, which is used.', sgs_code, dates, winner)",
        file_name='file_name', line='line') }}
from revised
union all
select {{ problem("'inputs'", "'stray_files'", 'advice', 'file_name') }}
from {{ ref('stg_inputs__strays') }}
