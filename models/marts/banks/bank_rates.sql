-- Each lender's published new-loan rate against the market's for the same credit line. That is BCB's mean where the
-- modality has only this line and its rate is whole. Otherwise it is the lenders' mean by their books of that kind of
-- loan, or their median if none is known. A bank's rate weighs its lenders so too, and lies between its cheapest
-- lender's and its dearest's. The spread is over the funding of the modality's cell, and only for rates that are whole.

with rates as (
    select
        rates.*,
        links.bank,
        links.conglomerate_basis,
        links.loans_brl,
        {{ monthly('rates.rate_pct_aa') }} as rate_pct_am,
        case when rates.is_believable then coalesce(books.book_brl, links.loans_brl) end as weight
    from {{ ref('int_banks__rates') }} as rates
    left join {{ ref('int_banks__links') }} as links
        on {{ quarter_end('rates.reference_month') }} = links.reference_month and rates.institution = links.institution
    left join {{ ref('rate_modalities') }} as modalities on rates.modality_key = modalities.modality_key
    left join {{ ref('int_banks__lender_books') }} as books
        on links.reference_month = books.reference_month and rates.institution = books.institution
            and modalities.loan_account = books.loan_account
),

markets as (
    select
        rates.reference_month,
        rates.modality_key,
        rates.credit_line,
        case when not modalities.has_several_lines then national.rate_pct_aa end as mean_pct_aa,
        {{ annualise(weighted_mean('rates.rate_pct_am', 'rates.weight')) }} as sized_pct_aa,
        median(rates.rate_pct_aa) as median_pct_aa,
        case when not rates.leaves_out_index then national.funding_pct_aa end as funding_pct_aa
    from rates
    inner join {{ ref('rate_modalities') }} as modalities on rates.modality_key = modalities.modality_key
    left join {{ ref('int_icc__public_series') }} as national
        on rates.reference_month = national.reference_month and rates.modality_key = national.modality_key
    group by all
),

banks as (
    select
        rates.reference_month,
        rates.modality_key,
        rates.credit_line,
        rates.bank,
        {{ annualise('coalesce(' ~ weighted_mean('rates.rate_pct_am', 'rates.weight') ~ ', avg(rates.rate_pct_am))') }}
            as rate_pct_aa,
        min(rates.rate_pct_aa) as low_pct_aa,
        max(rates.rate_pct_aa) as high_pct_aa
    from rates
    where rates.bank is not null
    group by all
),

figures as (
    select
        rates.reference_month,
        rates.institution,
        rates.modality_key,
        rates.credit_line,
        rates.rate_pct_aa,
        coalesce(markets.mean_pct_aa, markets.sized_pct_aa, markets.median_pct_aa) as market_rate_pct_aa,
        rates.rate_pct_aa - markets.funding_pct_aa as spread_pp,
        rates.rate_pct_aa - market_rate_pct_aa as gap_to_market_pp,
        case
            when markets.mean_pct_aa is not null then 'bcb_mean'
            when markets.sized_pct_aa is not null then 'lenders_by_size'
            else 'median_of_lenders'
        end as market_basis,
        rates.windows,
        rates.bank,
        rates.conglomerate_basis,
        {{ is_synthetic() }} as is_synthetic,
        coalesce(banks.rate_pct_aa, rates.rate_pct_aa) as bank_rate_pct_aa,
        rates.loans_brl,
        cast(null as varchar) as flags,
        coalesce(banks.low_pct_aa, rates.rate_pct_aa) as low_pct_aa,
        coalesce(banks.high_pct_aa, rates.rate_pct_aa) as high_pct_aa
    from rates
    inner join markets on {{ same_values('rates', 'markets', ['reference_month', 'modality_key', 'credit_line']) }}
    left join banks on {{ same_values('rates', 'banks', ['reference_month', 'modality_key', 'credit_line', 'bank']) }}
)

{{ with_quality('figures', bounds_of='bank_rates', newer=['low_pct_aa', 'high_pct_aa']) }}
