-- Stands in for input_problems, with the stray files alone.

select
    {{ problem("'inputs'", "'stray_files'", 'advice', 'file_name') }},
    'warning' as severity
from {{ ref('stg_inputs__strays') }}
