-- Each lender's `contract` balance is the active portfolio of its 3040, whatever could be classified, dated or rated.

with filed as (
    select
        reference_month,
        institution,
        sum(balance_brl) as balance_brl
    from {{ ref('int_scr3040__classified') }}
    group by all
)

select filed.*
from filed
left join {{ ref('icc') }} as icc
    on {{ same_values('filed', 'icc', ['reference_month', 'institution']) }}
        and icc.method = 'contract' and icc.segment = 'total'
where {{ var('icc_contract_all_natures') }} and not {{ agrees('icc.balance_brl', 'filed.balance_brl') }}
