-- Every document of every folder.

{% for source in [
    'scr3040', 'scr3050', 'sgs', 'b3', 'institutions', 'cosif', 'ifdata', 'portfolios', 'pricing', 'assumptions',
    'rates', 'focus', 'ratings', 'histories', 'quotes'
] %}
    select * from {{ ref('raw_' ~ source ~ '__files') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
