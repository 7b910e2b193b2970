-- Files outside the input folders.

select
    file_name,
    files
from {{ ref('raw_inputs__strays') }}
