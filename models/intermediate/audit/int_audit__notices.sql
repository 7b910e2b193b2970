-- Files that were set aside or only partly read, and SGS values on which files disagree by more than their rounding.
-- Of the figures that a revision moved, the total's latest of each kind is told.

with documents as (
    select * from {{ ref('int_audit__documents') }}
),

revised as (
    select
        losers.file_name,
        losers.sgs_code,
        min(winners.file_name) as winner,
        arg_min_null(losers.sheet, (losers.line, losers.sheet)) as sheet,
        min(losers.line) as line,
        count(*) as dates,
        bool_or({{ same_values('losers', 'winners', ['reaches', 'edition_month']) }}) as is_tie
    from {{ ref('stg_sgs__observations') }} as losers
    inner join {{ ref('int_series__observations') }} as winners
        on losers.sgs_code = winners.sgs_code and losers.observed_on = winners.observed_on
    where {{ is_revised('losers.value', 'losers.resolution', 'winners.value', 'winners.resolution') }}
    group by all
),

moved as (
    select * from {{ ref('int_audit__revisions') }}
    where segment = 'total'
    qualify row_number() over (partition by figure order by year desc, reference_month desc, method desc) = 1
),

notices as (
    select
        {{ notice('source', "status || '_file'", {}, 'file_name', institution='institution',
            month=month_of('reference_date')) }}
    from documents
    where status != 'read'
    union all
    select {{ notice('source', "'partly_read'", {'notes': 'notes', 'notes_pt': 'notes_pt'}, 'file_name') }}
    from documents
    where notes is not null and (status = 'read' or (status = 'empty' and document_id is not null))
    union all
    select
        {{ notice("'sgs'", "if(is_tie, 'conflicting_series', 'revised_series')",
            {'series': 'sgs_code', 'dates': 'dates', 'used': 'winner'}, 'file_name', 'line', sheet='sheet') }}
    from revised
    union all
    select
        {{ notice("'sgs'", "'revised_figure'", {
            'edition': "strftime(edition_month, '%Y-%m')", 'method': 'method',
            'period': "coalesce(strftime(reference_month, '%Y-%m'), cast(year as varchar))",
            'before': "format('{:.2f}', earlier_pp)", 'after': "format('{:.2f}', value_pp)",
        }, month='coalesce(reference_month, make_date(year, 12, 1))', wording='figure') }}
    from moved
    union all
    select
        {{ notice("'inputs'", "'stray_files'", {'files': 'files', 'home': 'home'}, 'file_name',
            wording="case when files > 1 then 'more' when home is null then 'no_home' else 'usual' end") }}
    from {{ ref('stg_inputs__strays') }}
    union all
    select * from {{ ref('int_audit__table_notices') }}
)

{{ each_once('notices') }}
