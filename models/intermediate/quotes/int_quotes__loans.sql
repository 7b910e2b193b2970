-- What each quote is a loan of: its modality, its borrower, and its pd and lgd, which are its own or else its rating's.
-- A modality's name that stands in several cells is read as the borrower's. Beside them is the market's last rate for
-- that modality. An undated quote takes the calendar's last month, and so the latest law and rates.

with quotes as (
    select
        quotes.*,
        coalesce(quotes.date, date '{{ var("calendar_last_year") }}-12-01') as law_date,
        modalities.modality_key,
        coalesce(modalities.is_iof_exempt, false) as is_iof_exempt,
        coalesce(quotes.borrower, right(modalities.segment, 2), 'pf') as person
    from {{ ref('stg_quotes__rows') }} as quotes
    left join {{ ref('modalities') }} as modalities
        on lower(quotes.modality) in (lower(modalities.modality_key), lower(modalities.modality))
    qualify row_number() over (
            partition by quotes.quote
            order by not ends_with(modalities.segment, coalesce(quotes.borrower, 'pf')), modalities.modality_key desc
        ) = 1
),

market as (
    select * from {{ ref('int_icc__public_series') }}
    where rate_pct_aa is not null
)

select
    quotes.* exclude (quotes.pd, quotes.lgd),
    coalesce(quotes.pd, scale.pd) as pd,
    coalesce(quotes.lgd, scale.lgd, 1) as lgd,
    market.rate_pct_aa as market_rate_pct_aa,
    market.reference_month as market_month,
    list_sort(list_distinct([
        case when quotes.pd is null and scale.pd is null then 'unknown_rating' end,
        case when quotes.pd is null and scale.pd = 1 then 'in_default' end,
        case when quotes.pd is null and scale.pd_basis = 'placeholder' then 'placeholder_scale' end,
        case when quotes.lgd is null and coalesce(scale.lgd_basis, 'placeholder') = 'placeholder' then 'no_lgd' end,
        case when quotes.modality is not null and quotes.modality_key is null then 'unknown_modality' end
    ])) as flags
from quotes
left join {{ ref('int_risk__scale') }} as scale on quotes.rating = scale.rating and scale.modality_key = 'any'
asof left join market on quotes.modality_key = market.modality_key and quotes.law_date >= market.reference_month
