-- BCB's monthly series of each segment and modality, side by side, as published. A balance that BCB gives only as a
-- difference is that difference.

{% set measures = {
    'granted_brl': 'concessions', 'adjusted_granted_brl': 'adjusted_concessions', 'balance_to_gdp_pct': 'gdp_share',
    'rate_pct_aa': 'rate', 'spread_pp': 'spread', 'arrears_pct': 'arrears', 'icc_pct_aa': 'icc',
    'icc_spread_pp': 'icc_spread', 'debt_pct': 'debt', 'non_housing_debt_pct': 'non_housing_debt',
    'debt_service_pct': 'debt_service', 'non_housing_debt_service_pct': 'non_housing_debt_service',
} %}

with codes as (
    select
        *,
        segment as subject
    from {{ ref('segments') }}
    union all by name
    select
        *,
        modality_key as subject
    from {{ ref('modality_series') }}
),

listed as (
    select
        *,
        unnest([
            {% for code in measures.values() %}
                sgs_{{ code }}_code,
            {% endfor %}
            sgs_balance_code, sgs_balance_less_code
        ]) as sgs_code
    from codes
)

select
    series.reference_month,
    listed.subject,
    {% for name, code in measures.items() %}
        {{ '1e6 * ' if name.endswith('_brl') }}{{ value_of('listed.sgs_' ~ code ~ '_code') }} as {{ name }},
    {% endfor %}
    1e6 * (
        {{ value_of('listed.sgs_balance_code') }}
        - if(max(listed.sgs_balance_less_code) is null, 0, {{ value_of('listed.sgs_balance_less_code') }})
    ) as balance_brl
from listed
inner join {{ ref('int_series__months') }} as series on listed.sgs_code = series.sgs_code
group by series.reference_month, listed.subject
