-- Basel's IRB capital on the performing loans, as a check of scale: LGD x (the pd in a one-in-a-thousand year - pd),
-- with the maturity adjustment for companies. Basel Framework, CRE31. Classing exposures by modality and size is ours.

with pools as (
    select
        portfolio,
        modality_key,
        -- Pooled to about 0.1% of the pd, and by the limit of small exposures.
        floor(1000 * ln(random_loss_brl / at_risk_brl)) as pd_class,
        size_brl * performing_brl / at_risk_brl
        > (select min(classes.max_exposure_brl) from {{ ref('irb_classes') }} as classes) as size_class,
        max(size_brl * performing_brl / at_risk_brl) as largest_brl,
        sum(at_risk_brl) as at_risk_brl,
        sum(random_loss_brl) / sum(at_risk_brl) as pd
    from {{ ref('int_risk__exposures') }}
    where random_loss_brl > 0
    group by all
),

classed as (
    select
        pools.portfolio,
        pools.at_risk_brl,
        {{ irb_terms('pools.pd') }}
    from pools
    inner join {{ ref('irb_classes') }} as classes
        on regexp_matches(coalesce(pools.modality_key, ''), classes.modality_pattern)
            and pools.largest_brl <= coalesce(classes.max_exposure_brl, pools.largest_brl)
    qualify row_number() over (
            partition by pools.portfolio, pools.modality_key, pools.pd_class, pools.size_class
            order by classes.precedence
        ) = 1
),

stressed as (
    select
        *,
        {{ irb_threshold() }} as threshold
    from classed
)

select
    portfolio,
    sum(at_risk_brl * {{ irb_share() }}) as irb_capital_brl
from stressed
group by portfolio
