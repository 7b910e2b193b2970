-- Banks' own ICCs by product, averaged on monthly rates, beside the nation's, in December of 2018 and 2025.

select
    product,
    {% for year in [2018, 2025] %}
        {% set book = 'if(year(reference_month) = ' ~ year ~ ', balance_brl, 0)' %}
        {{ annualise(weighted_mean(monthly('icc_pct_aa'), book)) }} as banks_{{ year }},
        max(market_icc_pct_aa) filter (where year(reference_month) = {{ year }}) as nation_{{ year }},
    {% endfor %}
    count(*) filter (where year(reference_month) = 2025) as banks
from {{ ref('bank_icc') }}
where month(reference_month) = 12 and icc_pct_aa is not null
group by product
order by product
