-- Rows of pricing/ that match no portfolio or modality, and prices that rest on a fallback.

with notices as (
    select
        {{ notice("'pricing'", "'unknown_portfolio'", {'portfolio': 'given.portfolio'}, 'given.file_name', 'given.line',
            sheet='given.sheet') }}
    from {{ ref('stg_pricing__assumptions') }} as given
    anti join {{ ref('int_risk__portfolios') }} as portfolios on given.portfolio = portfolios.portfolio
    where given.file_name is not null
    union all
    select
        {{ notice("'pricing'", "'unknown_modality'", {'portfolio': 'given.portfolio', 'modality': 'given.modality'},
            'given.file_name', 'given.line', sheet='given.sheet') }}
    from {{ ref('stg_pricing__assumptions') }} as given
    anti join {{ ref('int_pricing__costs') }} as costs
        on given.portfolio = costs.portfolio and given.modality = costs.typed_modality
    where given.modality is not null
    union all
    select {{ notice("'institutions'", "'unknown_lender_kind'", institution='institution') }}
    from {{ ref('int_pricing__assumptions') }}
    where scope = 'all' and institution is not null and not is_kind_known and past_month is null
    union all
    select {{ notice("'pricing'", "'national_admin_cost'", {'portfolio': 'portfolio'}, subject='portfolio') }}
    from {{ ref('int_pricing__assumptions') }}
    where admin_basis = 'national' and institution is not null and past_month is null
    union all
    select {{ notice("'pricing'", "'no_target'", {'portfolio': 'portfolio'}, subject='portfolio') }}
    from {{ ref('int_pricing__assumptions') }}
    where target_basis = 'paper' and past_month is null
        and portfolio in (select priced.portfolio from {{ ref('int_pricing__portfolios') }} as priced)
)

{{ each_once('notices') }}
