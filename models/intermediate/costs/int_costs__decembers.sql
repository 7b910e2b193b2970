-- The lenders that have accounts in a December. Ours: in a year when most lenders have only a summary, a conglomerate
-- stands for its members if none of them has a balance sheet.

with sheets as (
    select
        year(reference_month) as year,
        reference_month,
        scope,
        institution,
        bool_or(concept = 'deposits') as is_whole
    from {{ ref('int_accounts__months') }}
    where concept in ('total_assets', 'deposits') and month(reference_month) = 12
    group by all
),

lenders as (
    select
        sheets.*,
        coalesce(members.bank, sheets.institution) as bank
    from sheets
    left join {{ ref('int_lenders__members') }} as members
        on sheets.reference_month = members.reference_month and sheets.institution = members.institution
    where sheets.scope = 'individual'
),

conglomerates as (
    select sheets.* from sheets
    anti join lenders on sheets.year = lenders.year and sheets.institution = lenders.bank and lenders.is_whole
    where sheets.is_whole and sheets.scope = {{ usual_scope('sheets.year') }}
        and sheets.year in (
            select everyone.year from lenders as everyone
            group by everyone.year
            having count(*) filter (where everyone.is_whole) < count(*) / 2
        )
)

select lenders.* exclude (lenders.bank) from lenders
anti join conglomerates on lenders.year = conglomerates.year and lenders.bank = conglomerates.institution
union all
select * from conglomerates
