-- What was left out of the tables that users type, renamed in them or counted once, and files that overlap.

with repeats as (
    {% for folder in ['portfolios', 'histories'] %}
        select
            '{{ folder }}' as folder,
            file_name,
            first_file,
            arg_min_null(sheet, (line, sheet)) as sheet,
            min(line) as line,
            sum(repeated_rows) as repeated_rows
        from {{ ref('stg_' ~ folder ~ '__repeats') }}
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

notices as (
    select {{ notice('source', 'code', {'title': 'title'}, 'file_name', 'line', sheet='sheet', wording='wording') }}
    from {{ ref('stg_inputs__remarks') }}
    union all
    select
        {{ notice("'portfolios'", "'replaced_name'", {'names': 'count(distinct obligor)'}, 'file_name', 'min(line)',
            sheet='arg_min_null(sheet, (line, sheet))', wording="'obligor'") }}
    from {{ ref('stg_portfolios__loans') }}
    where is_named and {{ could_identify('obligor') }}
    group by file_name
    union all
    select
        {{ notice('folder', "'repeated_rows'", {'rows': 'repeated_rows', 'file': 'first_file'}, 'file_name', 'line',
            sheet='sheet') }}
    from repeats
    union all
    select
        {{ notice("'histories'", "'overlapping_histories'",
            {'year': 'min(year)', 'file': 'overlapping_files[1]'}, 'overlapping_files[-1]') }}
    from {{ ref('stg_histories__counts') }}
    where overlapping_files is not null
    group by overlapping_files
    union all
    select
        {{ notice("'focus'", "'conflicting_focus'",
            {'day': 'max(surveyed_on)', 'used': 'conflicting_files[-1]'}, 'conflicting_files[1]') }}
    from {{ ref('stg_focus__meetings') }}
    where conflicting_files is not null
    group by conflicting_files
)

{{ each_once('notices') }}
