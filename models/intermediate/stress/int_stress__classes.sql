-- Ours. The portfolios that are stressed are every tape, every lender's whole 3040 and any other that is priced. Their
-- exposures are summed in classes of about 1% of size and 0.05 of lgd, so that each stress works on few rows.

select
    portfolio,
    sector,
    case when size_brl > 0 then round(100 * ln(size_brl)) end as size_class,
    round(20 * at_risk_brl / nullif(performing_brl, 0)) as lgd_class,
    case when random_loss_brl > 0 then floor(ln(random_loss_brl / at_risk_brl)) end as pd_class,
    {% for name in ['exposure', 'performing', 'at_risk', 'certain_loss', 'random_loss'] %}
        sum({{ name }}_brl) as {{ name }}_brl,
    {% endfor %}
    coalesce(sum(at_risk_brl / nullif(size_brl, 0)), 0) as borrowers,
    {{ weighted_mean('size_brl', 'random_loss_brl') }} as size_brl
from {{ ref('int_risk__exposures') }}
where past_month is null and portfolio in (
        select whole.portfolio from {{ ref('int_risk__portfolios') }} as whole
        where whole.scope = 'all'
        union
        select priced.portfolio from {{ ref('int_pricing__assumptions') }} as priced
    )
group by all
