-- The criteria in force in each month with a 3040, with the portfolio floor brought to the month's prices by IPCA.
-- Estudo Especial 40, note 1. Where IPCA lacks any month in between, the floor stays nominal.

with months as (
    select distinct
        filings.reference_month,
        criteria.*
    from {{ ref('stg_scr3040__filings') }} as filings
    inner join {{ ref('tpb_criteria') }} as criteria
        on filings.reference_month between criteria.valid_from and criteria.valid_until
)

select
    months.reference_month,
    months.risk_rule,
    months.macro_segments,
    months.prefixed_index,
    months.cdi_index,
    count(ipca.index_pct_aa) = abs(date_diff('month', months.portfolio_price_month, months.reference_month))
        as is_floor_indexed,
    months.min_portfolio_brl * case
        when is_floor_indexed and count(ipca.index_pct_aa) > 0
            then power(
                    product(1 + ipca.index_pct_aa / 100),
                    sign(months.reference_month - months.portfolio_price_month) / 12
                )
        else 1
    end as floor_brl,
    nullif(concat_ws(
        ', ',
        case when not is_floor_indexed then 'nominal_floor' end,
        case when months.risk_rule != 'rating' then 'own_risk_rule' end
    ), '') as flags
from months
left join {{ ref('int_series__indices') }} as ipca
    on ipca.index_name = 'ipca'
        and ipca.reference_month > least(months.portfolio_price_month, months.reference_month)
        and ipca.reference_month <= greatest(months.portfolio_price_month, months.reference_month)
group by
    months.reference_month, months.risk_rule, months.macro_segments, months.prefixed_index, months.cdi_index,
    months.portfolio_price_month, months.min_portfolio_brl
