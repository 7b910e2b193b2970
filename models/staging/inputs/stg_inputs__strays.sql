-- Files that lie outside the input folders, each with the folder that its content belongs in.

select
    file_name,
    files,
    home
from {{ ref('raw_inputs__strays') }}
