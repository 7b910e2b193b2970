-- Each concept by its best basis: the exact accounts, then IF.data if it reconciles, then parent accounts. A
-- conglomerate has no balancete to reconcile with.

with measures as (
    select
        measures.*,
        list_position(['account', 'ifdata', 'parent_account'], measures.basis) as precedence
    from {{ ref('int_accounts__measures') }} as measures
    left join {{ ref('int_accounts__reconciliation') }} as reconciliation
        on measures.reference_month = reconciliation.reference_month
            and measures.institution = reconciliation.institution
            and measures.kind = reconciliation.kind
    where measures.basis != 'ifdata' or measures.scope != 'individual' or reconciliation.is_used
)

select
    reference_month,
    scope,
    institution,
    concept,
    kind,
    arg_min(basis, precedence) as basis,
    arg_min(amount_brl, precedence) as amount_brl
from measures
group by all
