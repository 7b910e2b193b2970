-- Ours. The whole system's administrative cost per real of credit, which is the banks' times a ratio for the non-banks,
-- whose loans cost more to run. The ratio is measured in a year for which IF.data has every lender over the same
-- months. Other years interpolate between the nearest measured ones, or carry the nearest. With no measured year there
-- is no row, and the lenders with accounts stand for the system.

with lenders as (
    select
        costs.*,
        coalesce(kinds.lender_kind, 'bank') = 'bank' as is_bank,
        not contains(costs.administrative_basis, 'parent') and contains(costs.administrative_basis, 'ifdata')
            as is_from_ifdata,
        12 * costs.credit_administrative_brl / costs.months as yearly_brl
    from {{ ref('int_decomposition__lender_costs') }} as costs
    left join {{ ref('int_lenders__kinds') }} as kinds on costs.institution = kinds.institution
    where costs.scope = 'individual' and costs.credit_administrative_brl + costs.credit_brl is not null
),

years as (
    select
        year,
        sum(credit_brl) as credit_brl,
        sum(yearly_brl) / sum(credit_brl) as whole_cost,
        sum(yearly_brl) filter (where is_bank) / nullif(sum(credit_brl) filter (where is_bank), 0) as bank_cost,
        mode(months) filter (where is_from_ifdata and not is_bank) = mode(months) filter (where is_bank)
        and year not in (
            select year(replies.reference_month) from {{ ref('int_accounts__short_replies') }} as replies
            where replies.scope = 'individual'
        ) as is_measured
    from lenders
    group by year
    having bank_cost > 0
),

icc as (
    select
        year,
        avg(mean_balance_brl) as mean_balance_brl
    from {{ ref('int_decomposition__amounts') }}
    where segment = 'total' and method in ('public', 'published')
    group by year
),

measured as (
    select
        years.year,
        years.whole_cost / years.bank_cost as ratio,
        -- From 2025 the book holds securities that the ICC does not, and that cost little to run. The cost of credit
        -- is not spread over them.
        case
            when {{ chart_of_month('make_date(years.year, 1, 1)') }} = 2025 then years.credit_brl / icc.mean_balance_brl
        end as book_share
    from years
    left join icc on years.year = icc.year
    where years.is_measured
)

select
    years.year,
    case
        when years.is_measured then 'measured'
        when earlier.year + later.year is not null then 'interpolated'
        else 'carried'
    end as ratio_basis,
    coalesce(
        earlier.ratio
        + (later.ratio - earlier.ratio) * (years.year - earlier.year) / nullif(later.year - earlier.year, 0),
        earlier.ratio,
        later.ratio
    ) as non_bank_ratio,
    years.bank_cost * non_bank_ratio * greatest(1, case
        when
            {{ chart_of_month('make_date(years.year, 1, 1)') }} = 2025
            then coalesce(earlier.book_share, later.book_share)
    end) as cost_per_real
from years
asof left join measured as earlier on years.year >= earlier.year
asof left join measured as later on years.year <= later.year
where non_bank_ratio is not null
