-- The month and term at which each position is priced. An indexed loan takes its own term, for its index and its
-- funding alike. A prefixed line is funded at its safra's mean term (Nota Técnica 45, section 3.3). Revolving credit
-- is priced afresh each month (section 4.1 c).

with positions as (
    select
        positions.*,
        modalities.is_interest_free,
        modalities.is_revolving
    from {{ ref('int_scr3040__classified') }} as positions
    inner join {{ ref('modalities') }} as modalities on positions.modality_key = modalities.modality_key
    where {{ var('icc_contract_all_natures') }} or positions.rule_kind != 'outside_3050'
),

terms as (
    select
        *,
        sum(term_days * balance_brl) filter (where has_fixed_rate) over safra
        / sum(balance_brl) filter (where has_fixed_rate and term_days is not null) over safra as mean_days
    from positions
    window safra as (partition by reference_month, institution, modality_key, safra_month, credit_line)
)

select
    position_id,
    reference_month,
    institution,
    modality_key,
    safra_month,
    credit_line,
    index_name,
    index_percent,
    is_interest_free,
    case when is_revolving and safra_month is not null then reference_month else safra_month end as pricing_month,
    {{ pricing_term('case when index_name is null then mean_days else term_days end', 'is_revolving') }} as term_days,
    100 * (accrued_brl / balance_brl - 1) as fixed_pct_am,
    balance_brl,
    past_due_90_brl
from terms
