-- Files that lie outside the input folders, each with what to do about it.

select
    file_name,
    case
        when files > 1 then format('{} more files here are in none of the input folders, and were not read.', files)
        when home is null then 'It is in none of the input folders, and is not a kind of file that we read.'
        else format('It is in none of the input folders, and was not read; move it to {}/.', home)
    end as advice
from {{ ref('raw_inputs__strays') }}
