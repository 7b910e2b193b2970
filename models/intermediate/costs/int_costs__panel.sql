-- The four outputs, the four inputs' prices, cost and its shares. Costa and Nakane, section III.3, with service income
-- netted from the funding expense (III.5.1). As in the paper, capital enters cost at its stock. Ours, except with table
-- 1: the funding expense also pays for repos and bonds, so it is priced over all funds raised, and the interbank assets
-- that they finance count with securities. Unless most banks have a head count, labour is priced per real of assets. A
-- bank with almost no funds has a meaningless price for them, and is left out.

{% set is_papers = var('cost_function_source') == 'table_1' %}

with banks as (
    select
        banks.year,
        banks.institution,
        banks.employees,
        {% for name, source in [
            ('tvm', 'securities' if is_papers else 'treasury_assets'), ('livre', 'free_loans'),
            ('obrig', 'earmarked_loans'), ('cambio', 'foreign_loans'), ('cap', 'fixed_capital'),
            ('trab', 'personnel_expense'), ('ope', 'operating_expense')
        ] %}
            {{ concept(source) }} as {{ name }}_brl,
            {{ concept(source, 'basis') }} as {{ name }}_basis,
        {% endfor %}
        {{ concept('deposit_expense') }} - {{ concept('service_income') }} as dep_brl,
        {{ concept('deposit_expense', 'basis') }} as dep_basis,
        {{ concept('permanent_assets') }} as permanent_brl,
        {{ concept('total_assets') }} as assets_brl,
        {{ concept('deposit_expense') }} / nullif(assets_brl, 0) as funding_unit_cost,
        coalesce({{ concept('deposits' if is_papers else 'funds_raised') }}, {{ concept('deposits') }}) as deposits_brl
    from {{ ref('int_costs__banks') }} as banks
    inner join {{ ref('int_costs__variables') }} as variables
        on banks.year = variables.year and banks.institution = variables.institution
    group by banks.year, banks.institution, banks.employees
),

priced as (
    select
        *,
        '{{ var("cost_function_source") }}' = 'table_1'
        or count(employees) over () >= greatest(count(*) over () / 2, {{ var('cost_function_min_banks') }}) as by_head,
        cap_brl / nullif(permanent_brl, 0) as pcap,
        trab_brl / nullif(case when by_head then employees else assets_brl end, 0) as ptrab,
        ope_brl / nullif(assets_brl - permanent_brl, 0) as pope,
        dep_brl / nullif(deposits_brl, 0) as pdep,
        cap_brl + trab_brl + ope_brl + dep_brl as cost_brl
    from banks
)

select
    cast(year as integer) as year,
    institution,
    {% for name in ['tvm', 'livre', 'obrig', 'cambio'] %}
        {{ name }}_brl,
        {{ name }}_basis,
    {% endfor %}
    {% for name in ['cap', 'trab', 'ope', 'dep'] %}
        p{{ name }},
        {{ name }}_brl / nullif(cost_brl, 0) as {{ name }}_share,
        {{ name }}_basis,
    {% endfor %}
    case when by_head then 'per_employee' else 'per_real_of_assets' end as labour_price_basis,
    cost_brl,
    funding_unit_cost,
    case
        when tvm_brl + livre_brl + obrig_brl + cambio_brl + pcap + ptrab + pope + pdep is null then 'incomplete'
        when least(pcap, ptrab, pope, pdep, cap_brl, ope_brl) <= 0 then 'not_positive'
        when least(tvm_brl, livre_brl, obrig_brl, cambio_brl) < 0
            then 'not_positive'
        when pdep > {{ var('cost_function_max_deposit_price') }} then 'meaningless_price'
    end as removed_by
from priced
