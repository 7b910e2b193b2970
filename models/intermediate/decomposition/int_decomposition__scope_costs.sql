-- The costs behind each ICC, at a yearly pace. Ours: when some lenders have no accounts, the others' cost per real of
-- credit stands for theirs, provided that enough of the balance has accounts.

with sums as (
    select
        lenders.year,
        lenders.method,
        lenders.institution,
        lenders.account_months,
        sum(lenders.cosif_coverage) as covered,
        12 / lenders.account_months / covered as pace,
        pace * sum(costs.credit_administrative_brl) as administrative_brl,
        pace * sum(costs.credit_jcp_brl) as jcp_brl,
        12 / lenders.account_months * {{ not_below_zero('sum(costs.provision_expense_brl)') }}
        / sum(lenders.cosif_coverage) filter (where costs.provision_expense_brl is not null) as provision_expense_brl,
        12 * sum(costs.fgc_brl) / sum(costs.adjusted_assets_brl * costs.months) as fgc_per_asset,
        {% for name in ['administrative', 'fgc', 'jcp', 'provision'] %}
            {{ joined_bases('costs.' ~ name ~ '_basis') }} as {{ name }}_basis,
        {% endfor %}
        max(costs.margin_years) as margin_years,
        {{ weighted_mean("cast(contains(costs.administrative_basis, 'parent') as integer)", 'costs.credit_brl') }} > 0.5
            as lacks_depreciation,
        {{ weighted_mean("cast(costs.jcp_basis = 'statutory_estimate' as integer)", 'costs.credit_brl') }} > 0.5
            as lacks_jcp
    from {{ ref('int_decomposition__coverage') }} as lenders
    inner join {{ ref('int_decomposition__lender_costs') }} as costs
        on lenders.year = costs.year and lenders.lender = costs.institution and costs.scope = 'individual'
    group by lenders.year, lenders.method, lenders.institution, lenders.account_months
)

select
    sums.* exclude (sums.covered, sums.pace) replace (
        sums.administrative_brl * coalesce(carried.uplift, 1) as administrative_brl,
        concat_ws(', ', sums.administrative_basis, 'ratio_of_' || carried.measured_year) as administrative_basis,
        sums.lacks_depreciation or carried.uplift is not null as lacks_depreciation
    ),
    sums.covered as cosif_coverage
from sums
left join {{ ref('int_decomposition__uplift') }} as carried
    on sums.year = carried.year and sums.method in ('public', 'published')
where sums.covered >= {{ var('decomposition_min_cosif_coverage') }}
