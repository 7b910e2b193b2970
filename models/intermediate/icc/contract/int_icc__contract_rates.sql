-- Each contract's own monthly rate: its fixed part, with its percentage of the expected index on top. Nota Técnica 45,
-- section 4.6. A contract whose index is missing has no rate; it never takes the fixed part alone.

select
    positions.position_id,
    positions.reference_month,
    positions.institution,
    positions.modality_key,
    positions.safra_month,
    positions.index_name,
    positions.balance_brl,
    positions.past_due_90_brl,
    case
        when positions.is_interest_free then 0
        when positions.index_name is null then positions.fixed_pct_am
        else {{ compound(
            'positions.fixed_pct_am', monthly(percent_of_index('prices.index_pct_aa', 'positions.index_percent'))
        ) }}
    end as rate_pct_am,
    case when rate_pct_am is not null then prices.index_basis end as index_basis,
    prices.funding_source,
    case
        when positions.is_interest_free then 0
        when rate_pct_am is not null then {{ monthly('prices.funding_pct_aa') }}
    end as funding_pct_am
from {{ ref('int_icc__contract_positions') }} as positions
left join {{ ref('int_icc__line_funding') }} as prices on {{ same_pricing('positions', 'prices') }}
