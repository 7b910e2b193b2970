-- A row may be repeated, but two rows that describe one lender and year differently are refused.

with lenders as (
    select
        *,
        coalesce(is_automaker_bank, false) as is_automaker,
        file_name = max(file_name) over (partition by institution, year) as is_last_file
    from {{ landed('institutions', 'rows') }}
)

select
    institution,
    year,
    case
        when count(distinct concat_ws(';', macro_segment, is_automaker, employees)) > 1
            then {{ refuse('max(file_name)', 'max(line) filter (where is_last_file)', gettext(
                'lender {lender} is described differently for the same year in {file}, line {line}',
                lender='institution', file='min(file_name)', line='arg_min(line, (file_name, line))'
            )) }}
        else min(macro_segment)
    end as macro_segment,
    min(name) as name,
    bool_or(is_automaker_bank) as is_automaker_bank,
    min(employees) as employees
from lenders
group by institution, year
