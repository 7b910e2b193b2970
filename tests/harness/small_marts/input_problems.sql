-- Stands in for input_problems, with the stray files alone.

with notices as (
    select {{ notice("'inputs'", "'stray_files'", {'home': 'home'}, 'file_name') }}
    from {{ ref('stg_inputs__strays') }}
)

select
    notices.* exclude (notices.parameters),
    notices.code as problem,
    'warning' as severity,
    {{ worded('wordings.detail', 'notices.parameters', 'en') }} as detail
from notices
inner join {{ ref('notice_wordings') }} as wordings
    on notices.code = wordings.code and notices.wording = wordings.wording
