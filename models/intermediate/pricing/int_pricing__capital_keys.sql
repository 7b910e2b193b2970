-- Ours. What a portfolio's regulatory capital is shared by: each part's balance at its modality's mean risk weight, or
-- its own IRB capital at its mean pd. Economic capital is shared by variance, and has no rows here.

with parts as (
    select
        parts.*,
        books.binding_basis,
        books.risk_weight_pct
    from {{ ref('int_risk__contributions') }} as parts
    inner join {{ ref('int_pricing__portfolios') }} as books on parts.portfolio = books.portfolio
    where books.binding_basis != 'economic' and parts.performing_brl > 0
),

classed as (
    select
        parts.*,
        {{ irb_terms('coalesce(parts.random_loss_brl / nullif(parts.at_risk_brl, 0), 0)') }}
    from parts
    inner join {{ ref('irb_classes') }} as classes
        on regexp_matches(coalesce(parts.modality_key, ''), classes.modality_pattern)
            and (parts.obligor is null or coalesce(parts.performing_brl <= classes.max_exposure_brl, true))
    qualify row_number() over (
            partition by parts.portfolio, parts.obligor, parts.rating, parts.modality_key order by classes.precedence
        ) = 1
),

stressed as (
    select
        *,
        {{ irb_threshold() }} as threshold
    from classed
)

select
    stressed.portfolio,
    stressed.obligor,
    stressed.rating,
    stressed.modality_key,
    case
        when stressed.binding_basis = 'irb' then stressed.at_risk_brl * {{ irb_share() }}
        else stressed.performing_brl
            * coalesce(stressed.risk_weight_pct / 100, weights.weighted_brl / weights.performing_brl)
    end as capital_key
from stressed
left join {{ ref('int_risk__standardised') }} as weights
    on {{ same_values('stressed', 'weights', ['portfolio', 'modality_key']) }}
