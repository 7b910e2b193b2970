-- Each concept by its best source: the exact accounts, then IF.data if it reconciles, then wider accounts. From 2025,
-- IF.data's summary and public balancetes give the loan book only net of expected loss. Ours: such a book is raised by
-- the lender's ratio of gross to net in its nearest month that has both, and with no such month it stays net.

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
),

chosen as (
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
),

books as (
    select
        reference_month,
        scope,
        institution,
        {{ concept('credit_portfolio') }} as gross_brl,
        {{ concept('net_credit') }} as net_brl
    from chosen
    where concept in ('credit_portfolio', 'net_credit') and {{ chart_of_month('reference_month') }} = 2025
    group by all
)

select * from chosen  -- noqa: AM07
union all
select
    net.reference_month,
    net.scope,
    net.institution,
    'credit_portfolio' as concept,
    'stock' as kind,
    case when count(known.gross_brl) > 0 then 'grossed_up' else 'net_of_provisions' end as basis,
    net.net_brl * coalesce(arg_min(
        known.gross_brl / known.net_brl, {{ distance('known.reference_month', 'net.reference_month') }}
    ), 1) as amount_brl
from books as net
left join books as known
    on net.scope = known.scope and net.institution = known.institution
        and known.gross_brl is not null and known.net_brl > 0
where net.gross_brl is null
group by net.reference_month, net.scope, net.institution, net.net_brl
