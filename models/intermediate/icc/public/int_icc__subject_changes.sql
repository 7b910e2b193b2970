-- Each figure's change over 1, 3 and 12 months, as BCB's workbook defines it. A balance changes in percent, and a rate
-- or a ratio in points. Concessions compare the sum of the last months with that of as many before them. A change that
-- lacks any of its months is NULL.

with months as (
    select
        months.*,
        months.balance_brl * prices.deflator as real_balance_brl,
        prices.price_month
    from {{ ref('int_icc__subject_months') }} as months
    left join {{ ref('int_series__deflators') }} as prices on months.reference_month = prices.reference_month
)

select
    {% for n in [1, 3, 12] %}
        {% for name in ['balance', 'real_balance'] %}
            100 * ({{ name }}_brl / nullif(max({{ name }}_brl) over ago_{{ n }}, 0) - 1)
                as {{ name }}_change_{{ n }}m_pct,
        {% endfor %}
        {% for name in ['granted', 'adjusted_granted'] %}
            case
                when count({{ name }}_brl) over last_{{ n }} + count({{ name }}_brl) over before_{{ n }} = {{ 2 * n }}
                    then 100 * sum({{ name }}_brl) over last_{{ n }}
                        / nullif(sum({{ name }}_brl) over before_{{ n }}, 0) - 100
            end as {{ name }}_change_{{ n }}m_pct,
        {% endfor %}
        {% for name in [
            'balance_to_gdp_pct', 'rate_pct_aa', 'spread_pp', 'arrears_pct', 'icc_pct_aa', 'debt_pct', 'debt_service_pct'
        ] %}
            round({{ name }} - max({{ name }}) over ago_{{ n }}, 9)
                as {{ name.split('_p')[0] }}_change_{{ n }}m_pp,
        {% endfor %}
    {% endfor %}
    *
from months
window
    ago_1 as ({{ months_back('subject', 1, 1) }}),
    last_1 as ({{ months_back('subject', 0, 0) }}),
    before_1 as ({{ months_back('subject', 1, 1) }}),
    ago_3 as ({{ months_back('subject', 3, 3) }}),
    last_3 as ({{ months_back('subject', 2, 0) }}),
    before_3 as ({{ months_back('subject', 5, 3) }}),
    ago_12 as ({{ months_back('subject', 12, 12) }}),
    last_12 as ({{ months_back('subject', 11, 0) }}),
    before_12 as ({{ months_back('subject', 23, 12) }})
