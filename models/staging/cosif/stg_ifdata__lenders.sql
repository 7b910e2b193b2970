-- What IF.data says of each lender and conglomerate in each quarter. Reports repeat it, and the first by name is taken.

select
    {{ month_of('reference_date') }} as reference_month,
    scope,
    institution,
    {% for name in ['name', 'macro_segment', 'financial_conglomerate', 'prudential_conglomerate'] %}
        arg_min({{ name }}, file_name) as {{ name }},
    {% endfor %}
    bool_or(has_conglomerates) as has_conglomerates
from {{ landed('ifdata', 'lenders') }}
group by all
