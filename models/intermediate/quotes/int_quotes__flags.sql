-- What each quote assumes or lacks. A loan that joins a portfolio shares its capital, and so the doubts about its risk.

with remarked as (
    select
        given.quote,
        list(remarks.code) as codes
    from {{ ref('stg_quotes__rows') }} as given
    inner join {{ ref('stg_inputs__remarks') }} as remarks on {{ is_doubted('given', 'remarks') }}
    group by given.quote
)

select
    rates.quote,
    rates.fault,
    nullif(array_to_string(list_sort(rates.flags || list_distinct(coalesce(remarked.codes, []) || [
        case when rates.funding_basis = 'selic' then 'selic_funding' end,
        case when rates.funding_basis is null then 'no_funding' end,
        case when rates.modality_key like 'earmarked%' and rates.funding_basis != 'user' then 'earmarked_funding' end,
        case when rates.law_date - rates.curve_date > {{ var('quote_curve_days') }} then 'old_curve' end,
        case when iof.is_assumed then 'assumed_iof_regime' end,
        case when rates.cdi_pct_aa is not null then 'projected_index' end,
        case when rates.cdi_pct_aa is not null and rates.market_basis is null then 'index_from_funding' end,
        ceilings.flags,
        rates.fault,
        case when rates.rate is null then 'no_rate' end,
        case when rates.contract_rate is not null and payments.cet_pct_aa is null then 'nothing_received' end
    ])), ', '), '') as own_flags,
    books.flags as portfolio_flags
from {{ ref('int_quotes__rates') }} as rates
inner join {{ ref('int_quotes__cet') }} as payments on rates.quote = payments.quote
left join {{ ref('int_quotes__iof') }} as iof on rates.quote = iof.quote
left join {{ ref('int_quotes__ceilings') }} as ceilings on rates.quote = ceilings.quote
left join remarked on rates.quote = remarked.quote
left join {{ ref('portfolio_risk') }} as books
    on rates.portfolio = books.portfolio and books.confidence = {{ var('creditrisk_contribution_confidence') }}
