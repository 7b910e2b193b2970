-- What new loans cost, as BCB publishes it, beside the ICC of all loans. BCB's mean rate is a mean of yearly rates that
-- leaves out interest-free card purchases, so much of its gap to the ICC is a matter of definition and never closes.
-- `repricing_pp`, which is ours, is the part that old loans being replaced would close.

with published as (
    select
        series.reference_month,
        segments.segment,
        {{ value_of('segments.sgs_rate_code') }} as rate_pct_aa,
        {{ value_of('segments.sgs_spread_code') }} as spread_pp,
        1e6 * {{ value_of('segments.sgs_concessions_code') }} as granted_brl,
        {{ value_of('segments.sgs_arrears_code') }} as arrears_pct,
        {{ value_of('segments.sgs_icc_code') }} as icc_pct_aa
    from {{ ref('segments') }} as segments
    cross join {{ ref('int_series__months') }} as series
    group by series.reference_month, segments.segment
),

modalities as (
    select
        series.reference_month,
        members.segment,
        sum(series.granted_brl) as granted_brl,
        100 * sum(series.past_due_90_brl) / nullif(sum(series.balance_brl), 0) as arrears_pct
    from {{ ref('int_icc__public_series') }} as series
    inner join {{ ref('int_icc__segment_modalities') }} as members on series.modality_key = members.modality_key
    where starts_with(members.segment, 'free_non_revolving')
    group by all
    having sum(series.balance_brl) filter (where series.granted_brl + series.past_due_90_brl is not null)
        > {{ var('funding_min_coverage') }} * sum(series.balance_brl)
),

figures as (
    select
        published.reference_month,
        published.segment,
        published.rate_pct_aa,
        published.spread_pp,
        coalesce(published.granted_brl, modalities.granted_brl) as granted_brl,
        coalesce(published.arrears_pct, modalities.arrears_pct) as arrears_pct,
        published.rate_pct_aa - published.icc_pct_aa as gap_to_icc_pp,
        published.icc_pct_aa,
        repricing.repricing_pp,
        concat_ws(
            ', ',
            case when law.days_in_arrears_most > law.days_in_arrears_fewest then 'write_off_rule' end,
            bcb.flags,
            case when repricing.repricing_pp is not null then ours.flags end
        ) as flags,
        {{ is_synthetic() }} as is_synthetic
    from published
    left join modalities on {{ same_values('published', 'modalities', ['reference_month', 'segment']) }}
    left join {{ ref('int_icc__repricing') }} as repricing
        on {{ same_values('published', 'repricing', ['reference_month', 'segment']) }}
    left join {{ ref('int_series__statutory_rates') }} as law on published.reference_month = law.reference_month
    left join {{ ref('icc') }} as bcb
        on {{ same_values('published', 'bcb', ['reference_month', 'segment']) }} and bcb.method = 'published'
    left join {{ ref('icc') }} as ours
        on {{ same_values('published', 'ours', ['reference_month', 'segment']) }} and ours.method = 'public'
    where published.rate_pct_aa is not null
)

{{ with_quality('figures') }}
