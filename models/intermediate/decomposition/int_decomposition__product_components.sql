-- Ours. A product's five components. Its cell's income tax falls on the products that make a profit, in proportion, and
-- the margin is what remains. The range is that of the write-off rule, which moves default, taxes and the margin.

with taxed as (
    select
        products.*,
        products.iof_brl + products.indirect_tax_brl + products.fgc_brl + products.jcp_brl * products.jcp_irrf_pct / 100
        + (tax.irpj_brl + tax.csll_brl)
        * {{ share_of(not_below_zero('products.result_brl'), 'products.mean_balance_brl', 'cell') }} as taxes_brl,
        {% for end in ['low', 'high'] %}
            products.default_{{ end }}_brl - products.default_cost_brl as {{ end }}_shift_brl,
            {{ tax_shift('products', '-' ~ end ~ '_shift_brl', 'products.result_brl') }} as {{ end }}_tax_brl,
        {% endfor %}
        products.interest_brl - products.funding_brl - products.default_cost_brl - products.administrative_brl
        - taxes_brl as remainder_brl
    from {{ ref('int_decomposition__product_costs') }} as products
    inner join {{ ref('int_decomposition__income_tax') }} as tax
        on {{ same_values('products', 'tax', ['year', 'segment']) }} and tax.method = 'published'
    window cell as (partition by products.year, products.segment)
),

components as (
    select
        *,
        unnest(['funding', 'default', 'administrative', 'taxes_and_fgc', 'margin']) as component,
        {% for end in ['low', 'high'] %}
            unnest([0, {{ end }}_shift_brl, 0, {{ end }}_tax_brl, -{{ end }}_shift_brl - {{ end }}_tax_brl])
                as at_{{ end }}_brl,
        {% endfor %}
        unnest([funding_brl, default_cost_brl, administrative_brl, taxes_brl, remainder_brl]) as amount_brl
    from taxed
)

select
    year,
    segment,
    product,
    component,
    amount_brl,
    mean_balance_brl,
    100 * amount_brl / mean_balance_brl as value_pp,
    value_pp + 100 * least(at_low_brl, at_high_brl) / mean_balance_brl as low_pp,
    value_pp + 100 * greatest(at_low_brl, at_high_brl) / mean_balance_brl as high_pp,
    100 * interest_brl / mean_balance_brl as adjusted_icc_pct_aa,
    case when component = 'margin' then interest_on_arrears_pp end as interest_on_arrears_pp,
    concat_ws(
        ', ',
        'our_allocation',
        case when is_outros then 'stand_in_rate' end,
        case when rate_coverage < {{ var('icc_warn_rate_coverage') }} then 'low_rate_coverage' end,
        case
            when component = 'default' then null
            when is_dollar_line then 'dollar_funding'
            when starts_with(segment, 'earmarked') then 'pooled_funding'
        end
    ) as flags
from components
