-- Rates more than one and a half interquartile ranges outside the quartiles are removed. Estudo Especial 40. Ours:
-- the quartiles are unweighted, interpolated and taken month by month over all lenders, and the bounds are inside.

with loans as (
    select * from {{ ref('int_tpb__priced') }}
),

quartiles as (
    select
        reference_month,
        quantile_cont(rate_pct_aa, 0.25) as q1,
        quantile_cont(rate_pct_aa, 0.75) as q3,
        {{ var('tpb_fence_ranges') }} * (q3 - q1) + 1e-9 as margin
    from loans
    group by reference_month
)

select
    loans.reference_month,
    loans.institution,
    loans.document_id,
    loans.position,
    loans.borrower_id,
    loans.index_code,
    loans.granted_brl,
    loans.balance_brl,
    loans.rate_pct_aa,
    case
        when loans.removed_by is not null then loans.removed_by
        when loans.rate_pct_aa between quartiles.q1 - quartiles.margin and quartiles.q3 + quartiles.margin
            then 'selected'
        else 'outlier'
    end as criterion
from loans
inner join quartiles on loans.reference_month = quartiles.reference_month
