-- Sums the operations that are alike in all that classifies and prices them, so that the rest of the ICC works on few
-- rows. `accrued_brl` is the balance after one month at the fixed rate, from which the sum's mean rate follows. An
-- index depends on the loan's term, so indexed loans are summed only with those whose term is in the same month.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings'}
) }}

{% set codes %}
    is_aggregate, nature_code, origin_code, client_type, modality_code, special_codes, guarantees, information,
    index_code, index_percent, currency_code
{% endset %}

with operations as (
    select
        *,
        case when matures_on > granted_on then {{ days_between('granted_on', 'matures_on') }} end as term_days
    from {{ ref('stg_scr3040__operations') }}
),

-- First by what was filed, so that what follows from it is worked out on few rows.
filed as (
    select
        reference_month,
        institution,
        document_id,
        {{ codes }},
        year(granted_on) * 12 + month(granted_on) - 1 as month_number,
        coalesce({{ is_possible_rate('fixed_pct_aa') }}, false) as has_fixed_rate,
        term_days is not null as has_term,
        {{ term_class('term_days') }} as term_class,
        min(case when balance_brl > 0 then line end) as line,
        sum(balance_brl) as balance_brl,
        sum(past_due_90_brl) as past_due_90_brl,
        sum(balance_brl * power(greatest(0, 1 + fixed_pct_aa / 100), 1e0 / 12)) as accrued_brl,
        sum(balance_brl * term_days) as balance_days
    from operations
    group by all
),

marked as (
    select
        *,
        {{ add_months("date '2000-01-01'", 'month_number - 2000 * 12') }} as granted_month
    from filed
    where balance_brl > 0
)

select
    reference_month,
    institution,
    document_id,
    {{ codes }},
    case
        when granted_month <= reference_month and year(granted_month) >= {{ var('scr3040_first_contract_year') }}
            then granted_month
    end as safra_month,
    has_fixed_rate,
    has_term,
    term_class,
    min(line) as line,
    sum(balance_brl) as balance_brl,
    sum(past_due_90_brl) as past_due_90_brl,
    sum(case when has_fixed_rate then accrued_brl end) as accrued_brl,
    sum(balance_days) / sum(balance_brl) as term_days
from marked
group by all
