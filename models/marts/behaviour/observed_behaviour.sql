-- Ours. How a lender's loans of each modality default, cure, lose and prepay, over all its 3040s.
-- int_behaviour__estimates has the formulas. `creditrisk_scale: observed` prices with these.

with latest as (
    select * from {{ ref('int_behaviour__estimates') }}
    where institution != 'all' and modality_key != 'all'
    qualify reference_month = max(reference_month) over (partition by institution)
),

figures as (
    select
        institution,
        modality_key,
        reference_month,
        pd,
        pd_low,
        pd_high,
        pd_basis,
        defaults,
        performing_months,
        lgd,
        lgd_low,
        lgd_high,
        lgd_basis,
        ended_defaults,
        open_defaults,
        open_brl,
        unknown_defaults,
        cures,
        cure_rate,
        cure_rate_low,
        cure_rate_high,
        prepayment_pct_aa,
        prepayment_low_pct_aa,
        prepayment_high_pct_aa,
        prepayments,
        current_months,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            case when 'pooled' in (pd_basis, lgd_basis) then 'pooled_behaviour' end,
            case when pd is null or lgd is null then 'too_few_to_observe' end,
            case when is_mostly_open then 'defaults_mostly_open' end
        ) as flags
    from latest
)

{{ with_quality('figures') }}
