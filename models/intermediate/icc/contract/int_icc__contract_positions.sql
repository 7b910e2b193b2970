-- Each contract's own monthly rate: its fixed part, with its percentage of the index of the month of concession on
-- top. Nota Técnica 45, section 4.6. A contract whose index is missing has no rate; it never takes the fixed part
-- alone.

with positions as (
    select
        positions.*,
        modalities.is_interest_free,
        case
            when positions.index_name != 'dollar' or modalities.adds_exchange_variation then positions.index_name
        end as added_index
    from {{ ref('int_scr3040__classified') }} as positions
    inner join {{ ref('modalities') }} as modalities on positions.modality_key = modalities.modality_key
    where {{ var('icc_contract_all_natures') }} or positions.rule_kind != 'outside_3050'
),

indexed as (
    select
        positions.*,
        100 * (positions.accrued_brl / positions.balance_brl - 1) as fixed_pct_am,
        {{ percent_of_index('indices.index_pct_aa', 'positions.index_percent') }} as added_pct_aa
    from positions
    left join {{ ref('int_icc__indices') }} as indices
        on positions.added_index = indices.index_name and positions.safra_month = indices.reference_month
)

select
    position_id,
    reference_month,
    institution,
    document_id,
    line,
    modality_key,
    safra_month,
    credit_line,
    added_index as index_name,
    has_fixed_rate,
    is_interest_free,
    term_days,
    balance_brl,
    past_due_90_brl,
    case
        when is_interest_free then 0
        when added_index is null then fixed_pct_am
        else {{ compound('fixed_pct_am', monthly('added_pct_aa')) }}
    end as rate_pct_am
from indexed
