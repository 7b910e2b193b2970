-- A lender's whole book in each filed month, by the steps of portfolio_risk and loan_pricing. A month uses only its
-- own filing, earlier ones, and the ratings dated up to it. Capital is at the confidence of the book's price.

with classes as (
    select
        reference_month,
        institution,
        sum(provision_brl) as provision_brl,
        {% for stage in [1, 2, 3] %}
            case when bool_or(stage in (1, 2)) then sum(if(stage = {{ stage }}, exposure_brl, 0)) end
                as stage_{{ stage }}_brl,
        {% endfor %}
        sum(if(days_late > 0, exposure_brl - overdue_brl, 0)) as late_brl,
        sum(overdue_brl) as overdue_brl
    from {{ ref('int_risk__scr_classes') }}
    group by all
),

largest as (
    select
        reference_month,
        institution,
        sum(exposure_brl) as exposure_brl,
        max(hhi) as hhi
    from {{ ref('int_book__borrowers') }}
    group by all
),

figures as (
    select
        books.reference_month,
        books.portfolio,
        books.institution,
        books.exposure_brl,
        books.expected_loss_brl,
        classes.provision_brl as filed_provision_brl,
        books.confidence,
        books.economic_capital_brl,
        books.capital_basis,
        books.capital_brl,
        books.standardised_capital_brl,
        books.achieved_raroc_pct,
        books.target_raroc_pct,
        largest.exposure_brl / books.exposure_brl as top10_share,
        largest.hhi,
        classes.late_brl,
        classes.overdue_brl,
        books.defaulted_brl,
        classes.stage_1_brl,
        classes.stage_2_brl,
        classes.stage_3_brl,
        books.rates_from_memory,
        {{ is_synthetic() }} as is_synthetic,
        books.flags
    from {{ ref('int_book__months') }} as books
    left join classes on books.reference_month = classes.reference_month and books.institution = classes.institution
    left join largest on books.reference_month = largest.reference_month and books.institution = largest.institution
)

{{ with_quality('figures', from_memory=true) }}
