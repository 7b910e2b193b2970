-- What new loans cost, as BCB publishes it, beside the ICC of all loans. BCB's mean rate is a mean of yearly rates that
-- leaves out interest-free card purchases, so much of its gap to the ICC is a matter of definition and never closes.
-- `repricing_pp`, which is ours, is the part that old loans being replaced would close.

with figures as (
    select
        months.reference_month,
        segments.segment,
        months.rate_pct_aa,
        months.spread_pp,
        months.granted_brl,
        months.arrears_pct,
        months.rate_pct_aa - months.icc_pct_aa as gap_to_icc_pp,
        months.icc_pct_aa,
        repricing.repricing_pp,
        concat_ws(', ', months.flags, bcb.flags, case when repricing.repricing_pp is not null then ours.flags end)
            as flags,
        {{ is_synthetic() }} as is_synthetic
    from {{ ref('int_icc__subject_months') }} as months
    inner join {{ ref('segments') }} as segments on months.subject = segments.segment
    left join {{ ref('int_icc__repricing') }} as repricing
        on months.reference_month = repricing.reference_month and segments.segment = repricing.segment
    {% for alias, method in [('bcb', 'published'), ('ours', 'public')] %}
        left join {{ ref('icc') }} as {{ alias }}
            on months.reference_month = {{ alias }}.reference_month and segments.segment = {{ alias }}.segment
                and {{ alias }}.method = '{{ method }}'
    {% endfor %}
    where months.rate_pct_aa is not null
)

{{ with_quality('figures') }}
