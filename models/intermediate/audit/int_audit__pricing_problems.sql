-- Rows of pricing/ that match no portfolio or modality, prices that rest on a fallback, and quotes without a rate.

-- A portfolio's rows can have the same line on two sheets.
select distinct
    {{ problem("'pricing'", "'unknown_portfolio'",
        "format('No tape or 3040 has portfolio {}, so it is not priced.', assumptions.portfolio)",
        'assumptions.file_name', 'assumptions.line') }}
from {{ ref('stg_pricing__assumptions') }} as assumptions
anti join {{ ref('int_risk__portfolios') }} as portfolios on assumptions.portfolio = portfolios.portfolio
where assumptions.file_name is not null
union all
select
    {{ problem("'pricing'", "'unknown_modality'",
        "format('Portfolio {} has no performing loans of modality {}.', given.portfolio, given.modality)",
        'given.file_name', 'given.line') }}
from {{ ref('stg_pricing__assumptions') }} as given
anti join {{ ref('int_pricing__costs') }} as costs
    on given.portfolio = costs.portfolio and given.modality = costs.typed_modality
where given.modality is not null
union all
select
    {{ problem("'institutions'", "'unknown_lender_kind'",
        "'The lender is taxed as a bank, since no file gives its kind; add it to institutions/ if it is not one.'",
        institution='institution') }}
from {{ ref('int_pricing__assumptions') }}
where scope = 'all' and institution is not null and not is_kind_known
union all
select
    {{ problem("'pricing'", "'national_admin_cost'",
        "portfolio || ' is priced at the nation''s administrative cost; give its own in pricing/.'") }}
from {{ ref('int_pricing__assumptions') }}
where admin_basis = 'national' and institution is not null
union all
select
    {{ problem("'pricing'", "'no_target'",
        "portfolio || ': with no target_raroc_pct and no Selic, the target is the paper''s, of 2013.'") }}
from {{ ref('int_pricing__assumptions') }}
where target_basis = 'paper' and portfolio in (select priced.portfolio from {{ ref('loan_pricing') }} as priced)
union all
select
    {{ problem("'quotes'", "'unpriced_quote'", "format('Quote {} has no rate: {}.', priced.quote, priced.flags)",
        'given.file_name', 'given.line') }}
from {{ ref('loan_quotes') }} as priced
inner join {{ ref('stg_quotes__rows') }} as given on priced.quote = given.quote
where priced.rate_pct_am is null
