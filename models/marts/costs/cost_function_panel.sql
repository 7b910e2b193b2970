-- The four outputs, the four inputs' prices, cost and its shares. Costa and Nakane, section III.3.

with figures as (
    select
        year,
        institution,
        {% for name in ['tvm', 'livre', 'obrig', 'cambio'] %}
            {{ name }}_brl,
            {{ name }}_basis,
        {% endfor %}
        {% for name in ['cap', 'trab', 'ope', 'dep'] %}
            p{{ name }},
            {{ name }}_share,
            {{ name }}_basis,
        {% endfor %}
        labour_price_basis,
        cost_brl,
        removed_by,
        {{ is_synthetic() }} as is_synthetic,
        case when removed_by = 'meaningless_price' then 'meaningless_prices' end as flags
    from {{ ref('int_costs__panel') }}
)

{{ with_quality('figures') }}
