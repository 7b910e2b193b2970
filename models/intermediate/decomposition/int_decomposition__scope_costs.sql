-- The costs behind each ICC, at a yearly pace. Ours: when some lenders have no accounts, the others' cost per real of
-- credit stands for theirs, provided that enough of the balance has accounts. The nation's administrative cost is
-- the system's cost per real on the ICC's balance.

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
        {{ weighted_mean('12 * costs.fgc_brl / costs.months / costs.adjusted_assets_brl',
            'costs.adjusted_assets_brl * costs.months') }} as own_fgc_per_asset,
        {% for name in ['administrative', 'fgc', 'jcp', 'provision'] %}
            {{ joined_bases('costs.' ~ name ~ '_basis') }} as {{ name }}_basis,
        {% endfor %}
        max(costs.margin_years) as margin_years,
        {{ weighted_mean("cast(contains(costs.administrative_basis, 'parent') as integer)", 'costs.credit_brl') }} > 0.5
            as lacks_depreciation,
        {{ weighted_mean("cast(costs.jcp_basis = 'statutory_estimate' as integer)", 'costs.credit_brl') }} > 0.5
            as lacks_jcp,
        {{ weighted_mean("cast(contains(costs.credit_basis, 'net_of') as integer)", 'costs.credit_brl') }} > 0.5
            as has_net_book,
        bool_or(kinds.lender_kind != 'bank') is true as has_non_banks
    from {{ ref('int_decomposition__coverage') }} as lenders
    inner join {{ ref('int_decomposition__lender_costs') }} as costs
        on lenders.year = costs.year and lenders.lender = costs.institution and costs.scope = 'individual'
    left join {{ ref('int_lenders__kinds') }} as kinds on lenders.lender = kinds.institution
    group by lenders.year, lenders.method, lenders.institution, lenders.account_months
)

select
    sums.* exclude (sums.covered, sums.pace, sums.has_non_banks, sums.own_fgc_per_asset) replace (
        coalesce(whole.cost_per_real * totals.mean_balance_brl, sums.administrative_brl) as administrative_brl,
        concat_ws(', ', sums.administrative_basis, 'non_banks_' || nullif(whole.ratio_basis, 'measured'))
            as administrative_basis,
        case when sums.own_fgc_per_asset is null then 'earlier_year' else sums.fgc_basis end as fgc_basis
    ),
    -- Deposits are in a report of their own. A year that lacks it takes the last one's FGC per real of assets.
    last_value(sums.own_fgc_per_asset ignore nulls) over (partition by sums.method, sums.institution order by sums.year)
        as fgc_per_asset,
    sums.covered as cosif_coverage,
    case
        when sums.method not in ('public', 'published') then null
        when whole.year is null then case when not sums.has_non_banks then 'no_non_banks' end
        when whole.ratio_basis != 'measured' then 'non_banks_' || whole.ratio_basis
    end as non_bank_flag,
    sums.method in ('public', 'published') and sums.year in (
        select year(replies.reference_month) from {{ ref('int_accounts__short_replies') }} as replies
        where replies.scope = 'individual'
    ) as has_short_reply
from sums
left join {{ ref('int_decomposition__system_costs') }} as whole
    on sums.year = whole.year and sums.method in ('public', 'published')
left join {{ ref('int_decomposition__amounts') }} as totals
    on {{ same_values('sums', 'totals', ['year', 'method', 'institution']) }} and totals.segment = 'total'
where sums.covered >= {{ var('decomposition_min_cosif_coverage') }}
