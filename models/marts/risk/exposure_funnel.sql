-- From all that a lender's latest 3040 holds to its exposure, with the reason for every real left out. Each kind of
-- exposure has our expected loss beside the provisions filed for it. They differ where a scale or the seed gave the
-- loss, and in stage 2, whose provisions cover more than a year.

{% set steps = [
    'filed', 'written_off', 'not_own_risk', 'repeats_sold_loans', 'other_modality', 'not_converted', 'exposure',
    'loans', 'securities', 'guarantees', 'undrawn_limits'
] %}

with parts as (
    select
        reference_month,
        institution,
        unnest(['filed', coalesce(reason, 'not_converted'), 'exposure', kind]) as step,
        unnest([filed_brl, exposure_brl - filed_brl, exposure_brl, exposure_brl]) as amount_brl,
        unnest([null, null, provision_brl, provision_brl]) as provision_brl
    from {{ ref('int_risk__scr_classes') }}
    union all by name
    select
        reference_month,
        institution,
        unnest(['exposure', if(list_contains({{ steps }}, modality_key), modality_key, 'loans')]) as step,
        sum(certain_loss_brl + random_loss_brl) as loss_brl
    from {{ ref('int_risk__scr_exposures') }}
    where scope = 'all'
    group by reference_month, institution, modality_key
),

figures as (
    select
        latest.reference_month,
        parts.institution,
        list_position({{ steps }}, parts.step) as step_order,
        parts.step,
        sum(parts.amount_brl) as amount_brl,
        sum(parts.loss_brl) as expected_loss_brl,
        sum(parts.provision_brl) as filed_provision_brl,
        {{ is_synthetic() }} as is_synthetic,
        {{ flags_among('risk.flags', ['placeholder_scale', 'repeated_operation']) }} as flags
    from parts
    inner join {{ ref('int_risk__latest_months') }} as latest
        on {{ same_values('parts', 'latest', ['reference_month', 'institution']) }}
    left join {{ ref('portfolio_risk') }} as risk
        on parts.institution = risk.institution and risk.scope = 'all'
            and risk.confidence = {{ var('creditrisk_contribution_confidence') }}
    where parts.step is not null
    group by latest.reference_month, parts.institution, parts.step, risk.flags
)

{{ with_quality('figures') }}
