-- Every line of Estudo Especial 51's decomposition. IRRF on JCP is a tax and the rest of JCP is margin. What remains
-- after income tax is the retained margin, so when any cost is missing the margin is too. CBS and IBS have a line only
-- where they apply.

{% set items = [
    ('mean_icc', 'mean_icc_pct_aa / 100 * mean_balance_brl', 'method'),
    ('capitalisation_adjustment', 'mean_icc_pct_aa / 100 * mean_balance_brl - interest_brl', 'method'),
    ('adjusted_icc', 'interest_brl', 'method'),
    ('mean_funding', 'mean_funding_pct_aa / 100 * mean_balance_brl', 'funding_basis'),
    ('funding_adjustment', 'mean_funding_pct_aa / 100 * mean_balance_brl - funding_brl', 'funding_basis'),
    ('funding', 'funding_brl', 'funding_basis'),
    ('default', 'default_cost_brl', 'default_basis'),
    ('administrative', 'administrative_brl', 'administrative_basis'),
    ('fgc', 'fgc_brl', 'fgc_basis'),
    ('iof', 'iof_brl', 'iof_basis'),
    ('pis', 'pis_brl', "'statutory_rate'"),
    ('cofins', 'cofins_brl', "'statutory_rate'"),
    ('cbs_ibs', 'cbs_ibs_brl', "'statutory_rate'"),
    ('irpj', 'irpj_brl', "'statutory_rate'"),
    ('csll', 'csll_brl', "'statutory_rate'"),
    ('jcp_irrf', 'jcp_brl * jcp_irrf_pct / 100', 'jcp_basis'),
    ('jcp_net', 'jcp_brl * (1 - jcp_irrf_pct / 100)', 'jcp_basis'),
    ('retained_margin', 'result_brl - irpj_brl - csll_brl', "'residual'"),
] %}

with segments as (
    select
        costs.*,
        tax.result_brl,
        tax.irpj_brl,
        tax.csll_brl,
        {% for end in ['low', 'high'] %}
            costs.default_{{ end }}_brl - costs.default_cost_brl as default_shift_{{ end }}_brl,
            tax.tax_shift_{{ end }}_brl,
        {% endfor %}
        case
            when '{{ var("decomposition_default_basis") }}' = 'arrears' and costs.method != 'booked' then 'arrears'
            else costs.provision_basis
        end as default_basis,
        case
            when costs.method = 'official' then '3050'
            when costs.method in ('contract', 'booked') then 'not_in_rate'
            else 'statutory_estimate'
        end as iof_basis,
        -- A rate does not count where a file gave the amount itself.
        [
            rate for rate in costs.from_memory if case split_part(rate, '_', 1)  -- noqa: RF02
                when 'iof' then iof_basis = 'statutory_estimate'
                when 'days' then default_basis = 'arrears'
                when 'fgc' then contains(costs.fgc_basis, 'statutory_estimate')
                else rate != 'jcp_ceiling_pct' or contains(costs.jcp_basis, 'statutory_estimate')  -- noqa: RF02
            end
        ] as unchecked_rates
    from {{ ref('int_decomposition__costs') }} as costs
    inner join {{ ref('int_decomposition__income_tax') }} as tax
        on {{ same_values('costs', 'tax', ['year', 'method', 'institution', 'segment']) }}
),

lines as (
    select
        *,
        unnest({{ items | map('first') | list }}) as item,
        unnest([{{ items | map(attribute=1) | join(', ') }}]) as amount_brl,
        unnest([{{ items | map(attribute=2) | join(', ') }}]) as basis
    from segments
)

select
    cast(lines.year as integer) as year,
    lines.method,
    lines.institution,
    lines.segment,
    lines.item,
    items.item_order,
    items.component,
    lines.amount_brl,
    100 * lines.amount_brl / lines.mean_balance_brl as value_pp,
    case when items.component is not null then lines.amount_brl / nullif(lines.interest_brl, 0) end as share_of_icc,
    case when items.component != 'funding' then lines.amount_brl / nullif(lines.interest_brl - lines.funding_brl, 0) end
        as share_of_spread,
    case when lines.amount_brl is null then 'missing' else lines.basis end as basis,
    lines.mean_balance_brl,
    100 * lines.interest_brl / lines.mean_balance_brl as adjusted_icc_pct_aa,
    lines.months < 12 or coalesce(lines.account_months < 12, false) as is_part_year,
    lines.is_additive,
    lines.cosif_coverage,
    lines.flags,
    {% for end in ['low', 'high'] %}
        -- Default cost at its {{ end }} end moves taxes, shown whole on IRPJ's line, and the margin.
        100 * coalesce(case lines.item
            when 'default' then lines.default_shift_{{ end }}_brl
            when 'irpj' then lines.tax_shift_{{ end }}_brl
            when 'retained_margin' then -lines.default_shift_{{ end }}_brl - lines.tax_shift_{{ end }}_brl
        end, 0) / lines.mean_balance_brl as shift_{{ end }}_pp,
    {% endfor %}
    nullif(array_to_string([
        rate for rate in lines.unchecked_rates  -- noqa: RF02
        if lines.amount_brl is not null and {{ in_list("split_part(rate, '_', 1)", 'items.statutory_rates') }}
    ], ', '), '') as rates_from_memory
from lines
inner join {{ ref('decomposition_items') }} as items on lines.item = items.item
where lines.item != 'cbs_ibs' or lines.cbs_ibs_share_pct > 0
