-- The funding and the expected index that the ICC gave each kind of contract in each 3040, under keys that a
-- single contract has. A loan without interest earns nothing, whatever rate was filed.

select
    loans.reference_month,
    loans.institution,
    loans.modality_key,
    coalesce(year(loans.safra_month) * 12 + month(loans.safra_month), -1) as safra_number,
    coalesce(loans.index_code, -1) as index_code,
    coalesce(loans.filed_percent, -1) as index_percent,
    coalesce(loans.currency_code, -1) as currency_code,
    coalesce(loans.term_class, -1) as term_class,
    bool_or(priced.is_interest_free) as is_interest_free,
    {{ weighted_mean('100 * ((100 + rates.rate_pct_am) / (100 + priced.fixed_pct_am) - 1)', 'rates.balance_brl') }}
        as index_pct_am,
    {{ weighted_mean('rates.funding_pct_am', 'rates.balance_brl') }} as funding_pct_am
from {{ ref('int_scr3040__classified') }} as loans
inner join {{ ref('int_icc__contract_positions') }} as priced on loans.position_id = priced.position_id
inner join {{ ref('int_icc__contract_rates') }} as rates on loans.position_id = rates.position_id
group by all
