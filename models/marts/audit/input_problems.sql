-- What was wrong and where. docs/inputs.md gives the outcome of each problem.

with problems as (
    {% for topic in ['file', 'scr3040', 'scr3050', 'icc', 'curve', 'tpb', 'accounts', 'cost', 'risk'] %}
        select * from {{ ref('int_audit__' ~ topic ~ '_problems') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    source,
    problem,
    case
        when problem in ('duplicate_file', 'superseded_file', 'revised_series', 'nature_outside_3050', 'not_own_risk')
            then 'resolved'
        else 'warning'
    end as severity,
    file_name,
    line,
    institution,
    reference_month,
    amount_brl,
    detail,
    {{ is_synthetic() }} as is_synthetic
from problems
