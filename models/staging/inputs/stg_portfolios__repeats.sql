-- The loans that a tape repeats from an earlier file of the same portfolio. A loan is known by its obligor and its
-- contract, whichever the tape has. One that the files give alike counts once, and one that they give differently is
-- refused. Without either column, or within one file, equal rows are different loans.

with loans as (
    select * replace (coalesce(portfolio, {{ file_stem('file_name') }}) as portfolio)
    from {{ landed('portfolios', 'loans') }}
    where coalesce(obligor, contract) is not null
),

spread as (
    select portfolio from loans
    group by portfolio
    having min(document_id) != max(document_id)
),

weights as (
    select
        document_id,
        sheet,
        line,
        list((sector, sector_weight) order by sector) as shares
    from {{ landed('portfolios', 'weights') }}
    where exists (select 1 from spread)
    group by all
),

by_file as (
    select
        loans.portfolio,
        loans.obligor,
        loans.contract,
        loans.document_id,
        loans.file_name,
        arg_min_null(loans.sheet, (loans.line, loans.sheet)) as sheet,
        min(loans.line) as line,
        count(*) as repeated_rows,
        list_sort(list(
            (loans.exposure_brl, loans.pd, loans.pd_sd, loans.lgd, upper(loans.rating), loans.sector, weights.shares)
        )) as figures
    from loans
    inner join spread on loans.portfolio = spread.portfolio
    left join weights on {{ same_values('loans', 'weights', ['document_id', 'sheet', 'line']) }}
    group by all
)

select
    * exclude (figures),
    first_value(file_name) over same as first_file
from by_file
window same as (partition by portfolio, obligor, contract order by file_name)
qualify case
        when figures is distinct from first_value(figures) over same
            then {{ refuse('file_name', 'line', gettext(
                'this loan has other figures in {file}, line {line}; give two loans one file, or a column contract',
                file="first_value(concat_ws(', ', file_name, sheet)) over same", line='first_value(line) over same'
            )) }}
        else row_number() over same > 1
    end
