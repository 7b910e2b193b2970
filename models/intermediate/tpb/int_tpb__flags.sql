-- Ours. The faults that put a TPB in doubt: loans of its window that were left out, priced on an earlier curve or made
-- by a lender of unknown type, when they come to `flag_min_share` of what it granted.

with faults as (
    select
        reference_month,
        institution,
        code,
        amount_brl
    from {{ ref('int_tpb__notices') }}
    where source = 'scr3040'
    union all
    select
        loans.reference_month,
        loans.institution,
        'unknown_lender' as code,
        loans.granted_brl as amount_brl
    from {{ ref('int_tpb__fenced') }} as loans
    inner join {{ ref('int_tpb__lenders') }} as lenders
        on loans.reference_month = lenders.reference_month and loans.institution = lenders.institution
    where loans.criterion = 'selected' and lenders.macro_segment is null
),

material as (
    select
        windows.reference_month,
        windows.institution,
        faults.code
    from {{ ref('int_tpb__windows') }} as windows
    inner join faults
        on windows.institution in (faults.institution, 'all')
            and date_diff('month', faults.reference_month, windows.reference_month)
            between 0 and {{ var('tpb_window_months') }} - 1
    group by all
    having sum(faults.amount_brl) >= {{ var('flag_min_share') }} * max(windows.granted_brl)
)

select
    reference_month,
    institution,
    string_agg(code, ', ' order by code) as flags
from material
group by all
