-- Checks IF.data against the lender's balancete, since an export can cover the wrong period. Stocks agree if total
-- assets do. Flows agree if any of funding expense, credit income and service income does, as their definitions can
-- differ. IF.data is not used for a lender that disagrees, nor for any lender in a month in which most do.

with measures as (
    select * from {{ ref('int_accounts__measures') }}
    where scope = 'individual'
),

lenders as (
    select
        ifdata.reference_month,
        ifdata.institution,
        ifdata.kind,
        min(ifdata.file_name) as file_name,
        min(abs(ifdata.amount_brl - cosif.amount_brl) / greatest(abs(cosif.amount_brl), 1000)) as gap,
        sum(abs(ifdata.amount_brl - cosif.amount_brl)) as gap_brl
    from measures as ifdata
    left join measures as cosif
        on ifdata.reference_month = cosif.reference_month
            and ifdata.institution = cosif.institution
            and ifdata.concept = cosif.concept
            and cosif.basis = 'account'
            and cosif.concept in ('total_assets', 'deposit_expense', 'credit_income', 'service_income')
            and abs(cosif.amount_brl) >= 1000 / {{ var('ifdata_tolerance') }}
    where ifdata.basis = 'ifdata'
    group by all
)

select
    *,
    -- A stock from another month differs far less than a flow does, so its bound is tighter.
    gap <= {{ var('ifdata_tolerance') }} / case kind when 'stock' then 5 else 1 end as agrees,
    avg(cast(agrees as integer)) over (partition by reference_month, kind) as agreeing_share,
    coalesce(agrees, true) and coalesce(agreeing_share >= 0.5, true) as is_used
from lenders
