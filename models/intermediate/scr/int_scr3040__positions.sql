-- The one pass over operations that the ICC needs. Loans alike in all that classifies and indexes them are summed.
-- `accrued_brl` is the balance after a month at the fixed rate, so the index can be compounded on the sum.
-- An index is read off a curve at the loan's term, so indexed loans are summed only within a month of term.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings'}
) }}

with operations as (
    select
        *,
        granted_on <= last_day(reference_month) and year(granted_on) >= {{ var('scr3040_first_contract_year') }}
            as has_possible_date,
        {{ is_possible_rate('fixed_pct_aa') }} as has_possible_rate,
        case when matures_on > granted_on then {{ days_between('granted_on', 'matures_on') }} end as term_days
    from {{ ref('stg_scr3040__operations') }}
)

select
    reference_month,
    institution,
    document_id,
    is_aggregate,
    nature_code,
    origin_code,
    client_type,
    modality_code,
    special_codes,
    guarantees,
    information,
    index_code,
    index_percent,
    currency_code,
    {{ scale_key('operations') }} as rating,
    is_problem_asset or past_due_90_brl > 0 as is_in_default,
    case when has_possible_date then {{ month_of('granted_on') }} end as safra_month,
    coalesce(has_possible_rate, false) as has_fixed_rate,
    term_days is not null as has_term,
    case
        when index_code != {{ var('scr3040_prefixed_index') }} or currency_code != {{ var('scr3040_real_currency') }}
            then cast(ceil(term_days / 30) as integer)
    end as term_class,
    min(case when balance_brl > 0 then line end) as line,
    sum(balance_brl) as balance_brl,
    sum(past_due_90_brl) as past_due_90_brl,
    sum(case when has_possible_rate then balance_brl * power(1 + fixed_pct_aa / 100, 1e0 / 12) end) as accrued_brl,
    sum(balance_brl * term_days) / nullif(sum(balance_brl), 0) as term_days
from operations
group by all
-- Filtered before the grouping, each operation's buckets would be summed twice.
having sum(balance_brl) > 0
