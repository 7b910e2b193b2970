-- Decides which balancetes are used. One must be a lender's own 4010, and must balance: groups 1 to 3 equal groups 4 to
-- 9. If a lender has several for a month, a replacement wins, then the one with most accounts, then the first by name.

with balances as (
    select
        *,
        {{ account_level('account') }} as account_level
    from {{ ref('stg_cosif__balances') }}
),

filings as (
    select
        document_id,
        file_name,
        reference_month,
        cosif_document,
        entity,
        agency,
        min(remessa) as remessa,
        arg_min(sheet, (line, sheet)) as sheet,
        min(line) as line,
        min(name) as name,
        min(taxonomy) as taxonomy,
        count(*) as accounts,
        count(distinct account) as distinct_accounts,
        max({{ account_chart('account') }}) as chart,
        -- The grand totals, 39999993 and the like, are in every file and are no sign of detail.
        max(account_level) filter (where account not like '_999999%') as depth,
        sum(balance_brl) filter (where account_level = 1 and account < '3') as total_assets_brl,
        sum(case when account < '4' then balance_brl else -balance_brl end) filter (where account_level = 1)
            as identity_gap_brl
    from balances
    group by all
),

checked as (
    select
        *,
        case
            when accounts > distinct_accounts then 'repeated_account'
            when coalesce(abs(identity_gap_brl) > {{ var('cosif_identity_tolerance_brl') }}, true) then 'unbalanced'
            when cosif_document != {{ var('cosif_document') }} then 'other_document'
            when reference_month < '{{ var("cosif_first_month") }}' then 'earlier_currency'
        end as fault
    from filings
)

select
    * exclude (fault, distinct_accounts),
    coalesce(fault, case
        when row_number()
                over (
                    partition by reference_month, entity, fault
                    order by remessa desc nulls last, accounts desc, file_name asc, agency asc
                )
            = 1 then 'used'
        else 'superseded'
    end) as outcome
from checked
