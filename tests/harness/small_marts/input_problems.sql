-- Stands in for input_problems, with the stray files alone.

select
    {{ notice("'inputs'", "'stray_files'", file_name='file_name') }},
    code as problem,
    'warning' as severity,
    'It was not read.' as detail
from {{ ref('stg_inputs__strays') }}
