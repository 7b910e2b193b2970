-- Ours. What IF.data does not show of a bank, summed over the balancetes of its lenders: its reserves at BCB and their
-- interest, its repos of others' securities, and the interest on its credit securities. A balance is the mean of the
-- year's balancetes. Income accumulates within a semester, so a month's is that of the last one over the months in it.

with balancetes as (
    select
        year(reference_month) as year,
        *,
        (month(reference_month) - 1) % 6 + 1 as months
    from {{ ref('int_accounts__months') }}
    where scope = 'individual' and basis = 'account'
        and concept in ('total_assets', 'reserves', 'matched_repos', 'reserve_income', 'other_credit_interest')
    qualify kind = 'stock'
        or reference_month = max(reference_month) over (partition by institution, {{ semester_of('reference_month') }})
),

lenders as (
    select
        year,
        institution,
        concept,
        max(reference_month) as reference_month,
        if(kind = 'stock', avg(amount_brl), sum(amount_brl) / sum(months)) as amount_brl
    from balancetes
    group by year, institution, concept, kind
),

members as (
    select
        lenders.year,
        lenders.concept,
        lenders.amount_brl,
        arg_min(listed.bank, {{ distance('listed.reference_month', 'lenders.reference_month') }}) as bank
    from lenders
    inner join {{ ref('int_lenders__members') }} as listed
        on lenders.institution = listed.institution and listed.conglomerate_basis = {{ usual_scope('lenders.year') }}
    group by lenders.year, lenders.institution, lenders.concept, lenders.amount_brl
)

select
    year,
    bank,
    sum(amount_brl) filter (where concept = 'total_assets') as assets_brl,
    sum(amount_brl) filter (where concept = 'reserves') as reserves_brl,
    sum(amount_brl) filter (where concept = 'matched_repos') as matched_repos_brl,
    sum(amount_brl) filter (where concept = 'reserve_income') as monthly_reserve_income_brl,
    sum(amount_brl) filter (where concept = 'other_credit_interest') as monthly_other_credit_interest_brl
from members
group by year, bank
