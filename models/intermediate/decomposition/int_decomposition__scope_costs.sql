-- The accounts behind each ICC, at a yearly pace: one lender's, those of all lenders in it, or for the public methods
-- those of every lender given. Ours: when some lenders have no accounts, the others' cost per real of credit stands
-- for theirs, provided that at least half of the balance has accounts.

with totals as (
    select * from {{ ref('int_decomposition__amounts') }}
    where segment = 'total'
),

members as (
    select
        year,
        method,
        institution as lender,
        unnest([lender, 'all']) as institution,
        months,
        mean_balance_brl * months as balance_months
    from totals
    where institution != 'all'
    union all
    select
        year(reference_month) as year,
        'official' as method,
        institution as lender,
        'all' as institution,
        count(distinct reference_month) as months,
        sum(balance_brl) as balance_months
    from {{ ref('int_icc__official_balances') }}
    where not files_3050
    group by all
),

spans as (
    select
        year,
        method,
        lender,
        institution,
        sum(months) as months,
        sum(balance_months) as balance_months
    from members
    group by all
),

lenders as (
    select
        totals.year,
        totals.method,
        totals.institution,
        totals.months as icc_months,
        totals.mean_balance_brl,
        costs.institution as lender,
        -- A lender whose accounts are shorter than the others' stands for only that part of its balance.
        coalesce(
            members.balance_months * least(1, costs.months / least(members.months, max(costs.months) over same_icc)),
            costs.credit_brl * costs.months
        ) as balance_months
    from totals
    inner join {{ ref('lender_costs') }} as costs on totals.year = costs.year
    left join spans as members
        on {{ same_values('totals', 'members', ['year', 'method', 'institution']) }}
            and costs.institution = members.lender
    where (members.lender is not null or totals.method in ('public', 'published'))
        and costs.credit_administrative_brl + costs.fgc_brl + costs.credit_jcp_brl is not null
    window same_icc as (partition by totals.year, totals.method, totals.institution)
)

select
    lenders.year,
    lenders.method,
    lenders.institution,
    max(costs.months) as account_months,
    case when lenders.method in ('public', 'published') then account_months else lenders.icc_months end
        as weight_months,
    sum(lenders.balance_months) / weight_months / lenders.mean_balance_brl as cosif_coverage,
    12 / account_months / cosif_coverage as pace,
    pace * sum(costs.credit_administrative_brl) as administrative_brl,
    pace * sum(costs.credit_jcp_brl) as jcp_brl,
    pace * sum(costs.provision_expense_brl) * sum(lenders.balance_months)
    / sum(lenders.balance_months) filter (where costs.provision_expense_brl is not null) as provision_expense_brl,
    12 * sum(costs.fgc_brl) / sum(costs.adjusted_assets_brl * costs.months) as fgc_per_asset,
    {% for name in ['administrative', 'fgc', 'jcp', 'provision'] %}
        array_to_string(list_sort(list_distinct(flatten(list(string_split(costs.{{ name }}_basis, ', '))))), ', ')
            as {{ name }}_basis,
    {% endfor %}
    max(costs.margin_years) as margin_years,
    {{ weighted_mean("cast(contains(costs.administrative_basis, 'parent') as integer)", 'costs.credit_brl') }} > 0.5
        as lacks_depreciation,
    {{ weighted_mean("cast(costs.jcp_basis = 'statutory_estimate' as integer)", 'costs.credit_brl') }} > 0.5
        as lacks_jcp,
    count(*) as lenders
from lenders
inner join {{ ref('lender_costs') }} as costs on lenders.year = costs.year and lenders.lender = costs.institution
group by lenders.year, lenders.method, lenders.institution, lenders.icc_months, lenders.mean_balance_brl
having cosif_coverage >= {{ var('decomposition_min_cosif_coverage') }}
