-- Gives each position its 3050 modality, its credit line and the index that its fixed rate leaves out.
-- `other` is an index that we cannot price: one without a series, an unknown code, or a currency but the dollar.
-- ACC and ACE are foreign-currency lines, though BCB has them filed in reais, and bear no exchange variation.

with positions as (
    select
        *,
        coalesce(currency_code != {{ var('scr3040_real_currency') }}, false) as is_foreign,
        {{ in_var('modality_code', 'scr3040_exchange_advances') }} as is_exchange_advance
    from {{ ref('int_scr3040__positions') }}
)

select
    row_number() over () as position_id,
    positions.reference_month,
    positions.institution,
    positions.document_id,
    positions.line,
    positions.is_aggregate,
    positions.nature_code,
    positions.origin_code,
    positions.modality_code,
    positions.index_code,
    positions.index_percent as filed_percent,
    positions.currency_code,
    positions.term_class,
    positions.safra_month,
    positions.has_fixed_rate,
    positions.term_days,
    positions.balance_brl,
    positions.past_due_90_brl,
    positions.accrued_brl,
    rules.modality_key,
    rules.rule_kind,
    case
        when positions.is_foreign or (positions.is_exchange_advance and indices.index_name is null) then 'vc'
        else coalesce(indices.credit_line, 'ind')
    end as credit_line,
    case
        when indices.index_code is null then 'other'
        when positions.is_exchange_advance and indices.index_name is null then null
        when not positions.is_foreign then indices.index_name
        when positions.currency_code = {{ var('scr3040_dollar_currency') }} and indices.index_name is null then 'dollar'
        else 'other'
    end as index_name,
    case when positions.is_foreign then 100 when positions.index_percent > 0 then positions.index_percent end
        as index_percent
from positions
inner join {{ ref('int_scr3040__marks') }} as marked
    on {{ same_values('positions', 'marked', ['special_codes', 'guarantees', 'information']) }}
left join {{ ref('int_scr3040__matched_rules') }} as rules
    on {{ same_values('positions', 'rules', ['nature_code', 'origin_code', 'client_type', 'modality_code']) }}
        and marked.marks = rules.marks
left join {{ ref('scr3040_indices') }} as indices on positions.index_code = indices.index_code
