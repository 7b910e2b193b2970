-- Ours. The 3040 portfolios whose expected loss is far under the provisions that the lender filed, or under the legal
-- floors. Loans in default are also held against their own floor, since the others' loss could hide a gap there.

with amounts as (
    select
        reference_month,
        institution,
        modality_key,
        provision_brl
    from {{ ref('int_risk__scr_classes') }}
    union all by name
    select
        reference_month,
        institution,
        modality_key,
        floor_brl,
        general_floor_brl
    from {{ ref('int_risk__floors') }}
),

compared as (
    select
        books.portfolio,
        books.institution,
        books.scope,
        books.past_month,
        unnest(['loss_under_provisions', 'loss_under_floor', 'loss_under_floor']) as code,
        unnest(['usual', 'usual', 'in_default']) as wording,
        books.certain_loss_brl + books.random_loss_brl as whole_loss_brl,
        unnest([whole_loss_brl, whole_loss_brl, books.certain_loss_brl]) as loss_brl,
        unnest([sum(amounts.provision_brl), sum(amounts.floor_brl), sum(amounts.general_floor_brl)]) as against_brl
    from {{ ref('int_risk__portfolios') }} as books
    inner join amounts
        on {{ same_values('books', 'amounts', ['reference_month', 'institution']) }}
            and books.scope in ('all', amounts.modality_key)
    group by
        books.portfolio, books.institution, books.scope, books.past_month, books.certain_loss_brl, books.random_loss_brl
)

select * exclude (whole_loss_brl) from compared
where loss_brl < {{ var('loss_warn_share') }} * against_brl
