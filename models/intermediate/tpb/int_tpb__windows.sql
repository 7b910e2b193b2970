-- The selected loans of each month and the two before it, for every lender and for all. Estudo Especial 40.

with loans as (
    select
        months.reference_month,
        loans.institution,
        loans.borrower_id,
        loans.rate_pct_aa,
        loans.granted_brl
    from {{ ref('int_tpb__months') }} as months
    inner join {{ ref('int_tpb__fenced') }} as loans
        on date_diff('month', loans.reference_month, months.reference_month)
            between 0 and {{ var('tpb_window_months') }} - 1
    where loans.criterion = 'selected'
)

select
    reference_month,
    {{ lender_or_all('institution') }} as institution,
    {{ weighted_mean('rate_pct_aa', 'granted_brl') }} as tpb_pct_aa,
    count(*) as operations,
    count(distinct borrower_id) as borrowers,
    {% for percent in [5, 10, 25, 50, 75, 90, 95] %}
        quantile_cont(rate_pct_aa, {{ percent / 100 }}) as p{{ percent }}_pct_aa,
    {% endfor %}
    sum(granted_brl) as granted_brl
from loans
group by reference_month, rollup(institution)
