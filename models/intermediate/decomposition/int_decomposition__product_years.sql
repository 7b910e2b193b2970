-- Ours. A product's yearly amounts, by the formulas of a segment (Estudo Especial 51, sections I to IV and VI), on the
-- `public` rates of its modalities. A cell in which any modality lacks a series has no products that year.

with months as (
    select
        months.*,
        law.year,
        law.days_in_arrears,
        count(distinct months.reference_month) over (partition by law.year, months.cell) as months
    from {{ ref('int_decomposition__modality_months') }} as months
    inner join {{ ref('int_series__statutory_rates') }} as law on months.reference_month = law.reference_month
    where months.method = 'public'
    qualify bool_and(months.has_inputs) over (partition by law.year, months.cell)
)

select
    year,
    cell as segment,
    product,
    months,
    sum(balance_brl) / months as mean_balance_brl,
    {% for name, rate in [('interest', 'rate'), ('funding', 'funding'), ('iof', 'iof')] %}
        12 * {{ weighted_mean(rate ~ '_pct_am', 'balance_brl') }} / 100 * mean_balance_brl as {{ name }}_brl,
    {% endfor %}
    {{ strict_sum(yearly_defaults('past_due_90_brl', 'days_in_arrears')) }} / months as default_brl,
    12 / months * {{ strict_sum('past_due_90_brl * coalesce(rate_pct_am, 0) / 100') }} as late_interest_brl,
    coalesce(sum(balance_brl) filter (where not is_on_lending), 0) / months as deposit_funded_brl,
    bool_or(is_outros) as is_outros,
    bool_or(is_dollar_line) as is_dollar_line,
    {{ weighted_mean('rate_coverage', 'balance_brl') }} as rate_coverage
from months
group by year, cell, product, months
