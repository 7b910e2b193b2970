-- The catalogue of notices: what each code in `flags`, input_problems and result_warnings means, and what to do.

select
    code,
    severity,
    message,
    message_pt,
    advice,
    advice_pt,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('notice_catalogue') }}
