-- What each quote is a loan of: its modality, its borrower, and its pd and lgd, which are its own or else its rating's
-- in its product. A modality's name that stands in several cells is read as the borrower's. Beside them is the market's
-- last rate for that modality. An undated quote takes the law and the rates of `as_of`. The rate card's loans join
-- the typed ones here.

with asked as (
    select * from {{ ref('stg_quotes__rows') }}
    union all by name
    select * from {{ ref('int_quotes__card_loans') }}
),

quotes as (
    select
        quotes.*,
        coalesce(quotes.date, today.as_of) as law_date,
        if(quotes.iof_regime = 'simples', 'pj', 'pf') as likely_person,
        modalities.modality_key,
        coalesce(modalities.is_iof_exempt, false) as is_iof_exempt,
        coalesce(quotes.borrower, right(modalities.segment, 2), likely_person) as person
    from asked as quotes
    left join {{ ref('stg_inputs__today') }} as today on true
    left join {{ ref('modalities') }} as modalities
        on lower(quotes.modality) in (lower(modalities.modality_key), lower(modalities.modality))
    qualify row_number() over (
            partition by quotes.quote
            order by
                not ends_with(modalities.segment, coalesce(quotes.borrower, likely_person)),
                modalities.modality_key desc
        ) = 1
),

scales as (
    select * from {{ ref('int_risk__scale') }}
    where stage is null
),

-- Observed figures are those of the lender whose portfolio the quote joins, or else of all lenders.
placed as (
    select
        quotes.*,
        books.institution,
        case when coalesce(books.institution, 'all') in (select scales.institution from scales)
                then coalesce(books.institution, 'all')
        end as observed_at
    from quotes
    left join {{ ref('int_risk__portfolios') }} as books on quotes.portfolio = books.portfolio
),

market as (
    select * from {{ ref('int_icc__public_series') }}
    where rate_pct_aa is not null
)

select
    quotes.* exclude (quotes.pd, quotes.lgd, quotes.likely_person, quotes.observed_at),
    coalesce(quotes.pd, scale.pd) as pd,
    coalesce(quotes.lgd, scale.lgd, 1) as lgd,
    if(quotes.pd is null, scale.pd_basis, 'quote') as pd_basis,
    if(quotes.lgd is null, coalesce(scale.lgd_basis, 'placeholder'), 'quote') as lgd_basis,
    market.rate_pct_aa as market_rate_pct_aa,
    market.reference_month as market_month,
    list_sort(list_distinct([
        case when quotes.pd is null and scale.pd is null then 'unknown_rating' end,
        case when quotes.pd is null and scale.pd = 1 then 'in_default' end,
        case when quotes.pd is null and scale.pd_basis = 'placeholder' then 'placeholder_scale' end,
        case when quotes.lgd is null and coalesce(scale.lgd_basis, 'placeholder') = 'placeholder' then 'no_lgd' end,
        case when quotes.modality is not null and quotes.modality_key is null then 'unknown_modality' end,
        case when quotes.pd is null and {{ has_flag('scale.flags', 'pooled_behaviour') }} then 'pooled_behaviour' end
    ] || coalesce(if(quotes.lgd is null, {{ codes_in('scale.flags') }}, null), []))) as flags
from placed as quotes
left join scales as product
    on coalesce(quotes.rating, 'UNRATED') = product.rating and quotes.modality_key = product.modality_key
        and quotes.observed_at is not distinct from product.institution
left join scales as scale
    on coalesce(product.rating, quotes.rating, if(quotes.observed_at is null, null, 'UNRATED')) = scale.rating
        and coalesce(product.modality_key, 'any') = scale.modality_key
        and quotes.observed_at is not distinct from scale.institution
asof left join market on quotes.modality_key = market.modality_key and quotes.law_date >= market.reference_month
