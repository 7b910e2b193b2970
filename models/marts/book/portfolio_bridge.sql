-- Ours. Why a lender's exposure, expected loss and economic capital changed since its last filing. int_book__changes
-- sorts each loan's change into causes. Capital is a multiple of the loss's standard deviation. Each cause takes its
-- part of the change in that deviation, by its part of the change in the variance, at the mean multiple. The change in
-- the multiple is shared by the size of those parts. What the loans do not explain of the variance is due to
-- volatilities, correlations and regrouped borrowers, which are parameters. Amounts under 0.00001 are a sum's noise.

{% set causes = ['exits', 'amortisation', 'new_loans', 'migration', 'parameters'] %}

with months as (
    select
        filed.reference_month,
        filed.previous_month,
        filed.institution,
        coalesce(later.confidence, earlier.confidence) as confidence,
        coalesce(later.loss_sd_brl, 0) as new_sd,
        coalesce(earlier.loss_sd_brl, 0) as old_sd,
        coalesce(later.economic_capital_brl, 0) - coalesce(earlier.economic_capital_brl, 0) as capital_change,
        list_avg([later.economic_capital_brl / nullif(new_sd, 0), earlier.economic_capital_brl / nullif(old_sd, 0)])
            as multiple,
        concat_ws(', ', later.risk_flags, earlier.risk_flags, if(filed.is_consecutive, null, 'filing_gap')) as flags,
        unnest({{ causes }}) as cause
    from {{ ref('int_scr3040__months') }} as filed
    left join {{ ref('int_book__months') }} as later
        on filed.reference_month = later.reference_month and filed.institution = later.institution
    left join {{ ref('int_book__months') }} as earlier
        on filed.previous_month = earlier.reference_month and filed.institution = earlier.institution
    where filed.previous_month is not null
),

parts as (
    select
        months.*,
        coalesce(loans.exposure_brl, 0) as exposure_brl,
        coalesce(loans.expected_loss_brl, 0) as expected_loss_brl,
        coalesce(loans.variance, 0) + if(
            months.cause = 'parameters',
            power(months.new_sd, 2) - power(months.old_sd, 2) - coalesce(sum(loans.variance) over book, 0),
            0
        ) as own_change,
        coalesce(months.multiple * own_change / nullif(months.old_sd + months.new_sd, 0), 0) as at_mean_multiple
    from months
    left join {{ ref('int_book__variances') }} as loans
        on {{ same_values('months', 'loans', ['reference_month', 'institution', 'cause']) }}
    window book as (partition by months.reference_month, months.institution)
),

amounts as (
    select
        *,
        unnest(['exposure', 'expected_loss', 'capital']) as measure,
        unnest([
            exposure_brl,
            expected_loss_brl,
            at_mean_multiple + (capital_change - sum(at_mean_multiple) over book)
            * coalesce(abs(own_change) / nullif(sum(abs(own_change)) over book, 0), if(cause = 'parameters', 1, 0))
        ]) as amount_brl
    from parts
    window book as (partition by reference_month, institution)
),

figures as (
    select
        reference_month,
        {{ scr_portfolio('institution', "'all'") }} as portfolio,
        institution,
        previous_month,
        measure,
        cause,
        list_position({{ causes }}, cause) as cause_order,
        if(abs(amount_brl) < 1e-5, 0, amount_brl) as amount_brl,
        confidence,
        {{ is_synthetic() }} as is_synthetic,
        if(measure = 'exposure', {{ flags_among('flags', ['filing_gap', 'repeated_operation']) }}, flags) as flags
    from amounts
)

{{ with_quality('figures') }}
