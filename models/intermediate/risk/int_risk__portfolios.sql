-- Each portfolio's totals, and where its figures came from. A 3040's portfolio has a lender, and its scope is `all` or
-- one modality. A `past_month` marks a month that is no longer the lender's latest.
-- The 1997 examples take a hundredth of the largest exposure, rounded up, as the loss unit.

-- depends_on: {{ ref('int_risk__workload') }}

with kinds as (
    select
        portfolio,
        modality_key,
        pd_basis,
        lgd_basis,
        {% for name in ['exposure', 'performing', 'certain_loss', 'random_loss'] %}
            sum({{ name }}_brl) as {{ name }}_brl,
        {% endfor %}
        max(size_brl) as size_brl
    from {{ ref('int_risk__exposures') }}
    group by all
),

filed as (
    select distinct
        portfolio,
        institution,
        scope,
        reference_month,
        past_month
    from {{ ref('int_risk__scr_exposures') }}
),

placed as (
    select
        kinds.*,
        filed.* exclude (filed.portfolio)
    from kinds
    left join filed on kinds.portfolio = filed.portfolio
)

select
    portfolio,
    if(institution is null, 'portfolios', 'scr3040') as source,
    institution,
    coalesce(scope, 'all') as scope,
    reference_month,
    past_month,
    sum(exposure_brl) as exposure_brl,
    sum(performing_brl) as performing_brl,
    coalesce(sum(exposure_brl) filter (where modality_key = 'guarantees'), 0) as guarantees_brl,
    coalesce(sum(exposure_brl) filter (where modality_key = 'undrawn_limits'), 0) as undrawn_brl,
    coalesce(sum(exposure_brl) filter (where modality_key = 'securities'), 0) as securities_brl,
    sum(certain_loss_brl) as certain_loss_brl,
    sum(random_loss_brl) as random_loss_brl,
    string_agg(distinct pd_basis, ', ' order by pd_basis) filter (where performing_brl > 0) as pd_basis,
    string_agg(distinct lgd_basis, ', ' order by lgd_basis) filter (where performing_brl > 0) as lgd_basis,
    {{ weighted_mean("cast(pd_basis = 'placeholder' as integer)", 'performing_brl') }} as placeholder_share,
    case when {{ is_csfb() }} then ceil(max(size_brl) / 100) end as csfb_unit_brl
from placed
group by all
