-- The rows that a history repeats from an earlier file. A count is known by its year or date, rating and sector, and a
-- loan by its year or date and its contract. One that the files give alike counts once, and one that they give
-- differently is refused. Loans without a contract, and rows of one file, are never the same row.

with by_file as (
    select
        {{ history_key() }} as history_key,
        document_id,
        file_name,
        arg_min_null(sheet, (line, sheet)) as sheet,
        min(line) as line,
        count(*) as repeated_rows,
        list_sort(list(({{ rating_key('rating') }}, sector, obligors, defaults, exposure, recovered))) as figures
    from {{ landed('histories', 'rows') }}
    where is_count or contract is not null
    group by all
)

select
    * exclude (figures),
    first_value(file_name) over same as first_file
from by_file
window same as (partition by history_key order by file_name)
qualify case
        when figures is distinct from first_value(figures) over same
            then {{ refuse('file_name', 'line', gettext(
                'this row has other figures in {file}, line {line}; keep one, or add up parts of a book in one file',
                file="first_value(concat_ws(', ', file_name, sheet)) over same", line='first_value(line) over same'
            )) }}
        else row_number() over same > 1
    end
