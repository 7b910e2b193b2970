-- The IOF rates of each quote's very day: a flat rate, and a daily one up to a limit of days. People and companies
-- have their own, and an exempt modality pays neither.

with quotes as (
    select * from {{ ref('int_quotes__loans') }}
),

laws as (
    select
        {% for name in ['iof_pf_pct_ad', 'iof_pj_pct_ad', 'iof_flat_pct', 'iof_pj_surcharge_pct', 'iof_max_days'] %}
            arg_max(rates.value, rates.valid_from) filter (where rates.rate_name = '{{ name }}')
                as {{ name }},
        {% endfor %}
        days.law_date
    from (select distinct quotes.law_date from quotes) as days
    inner join {{ ref('statutory_rates') }} as rates on days.law_date >= rates.valid_from
    group by all
)

select
    quotes.quote,
    if(quotes.is_iof_exempt, 0, laws.iof_flat_pct + if(quotes.person = 'pj', laws.iof_pj_surcharge_pct, 0))
        as iof_flat_pct,
    if(quotes.is_iof_exempt, 0, if(quotes.person = 'pj', laws.iof_pj_pct_ad, laws.iof_pf_pct_ad)) as iof_pct_ad,
    laws.iof_max_days
from quotes
left join laws on quotes.law_date = laws.law_date
