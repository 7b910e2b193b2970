-- Ours. The monthly rate that each product's mean loan requires, by rating and term, as a quote that joins the lender's
-- book. Beside it are the market's rate and the legal ceiling.

with figures as (
    select
        rates.portfolio,
        rates.modality_key,
        rates.rating,
        rates.term_months,
        rates.amount as amount_brl,
        rates.pd,
        rates.lgd,
        100 * rates.rate as rate_pct_am,
        {{ annualise('100 * rates.rate') }} as rate_pct_aa,
        payments.cet_pct_aa,
        rates.market_rate_pct_aa,
        rates.market_month,
        ceilings.ceiling_pct_am,
        rates.law_date,
        {{ is_synthetic() }} as is_synthetic,
        {{ taxes_from_memory('rates.from_memory') }} as rates_from_memory,
        concat_ws(', ', doubts.own_flags, doubts.portfolio_flags) as flags
    from {{ ref('int_quotes__rates') }} as rates
    inner join {{ ref('int_quotes__cet') }} as payments on rates.quote = payments.quote
    left join {{ ref('int_quotes__flags') }} as doubts on rates.quote = doubts.quote
    left join {{ ref('int_quotes__ceilings') }} as ceilings on rates.quote = ceilings.quote
    where rates.is_card
)

{{ with_quality('figures', from_memory=true) }}
