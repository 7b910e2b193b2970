-- Ours. What each performing contract requires in a year (Britto and Cerri, equation 6), and what it earns: twelve
-- times its monthly rate less its monthly funding, on its balance. Funding is that of pricing/, or else the ICC's.
-- Without a rate or a funding cost it has no earnings, and cannot be compared. The parts of the monthly rate that it
-- requires are twelfths of the year's, on its balance.

{{ config(materialized='view', tags=['operation_grain']) }}

with contracts as (
    select
        terms.portfolio,
        loans.document_id,
        loans.position,
        loans.part,
        loans.rating,
        loans.modality_key,
        loans.performing_brl,
        loans.pd,
        loans.lgd,
        loans.pd_basis,
        loans.lgd_basis,
        loans.performing_brl * loans.lgd * loans.pd as expected_loss_brl,
        terms.capital_per_variance * loans.performing_brl * loans.lgd * loans.pd
        * (if(terms.is_whole, loans.whole_size_brl, loans.modality_size_brl) + terms.covariance_brl)
        + coalesce(terms.capital_per_real, 0) * loans.performing_brl as capital_brl,
        terms.admin_share * loans.performing_brl as admin_brl,
        terms.cost_share * loans.performing_brl as costs_brl,
        terms.target_raroc_pct,
        terms.income_tax_rate,
        terms.pis_cofins_rate,
        terms.cbs_ibs_rate,
        {{ rate_and_funding(monthly('loans.fixed_pct_aa'), 'terms.funding_pct_am', 'lines') }}
    from {{ ref('int_risk__scr_loans') }} as loans
    inner join {{ ref('int_pricing__terms') }} as terms
        on loans.institution = terms.institution and loans.rating = terms.rating
            and loans.modality_key = terms.modality_key and {{ same_values('loans', 'terms', ['reference_month']) }}
    left join {{ ref('int_pricing__funding') }} as lines on {{ is_funded_by('loans', 'lines') }}
    where loans.performing_brl > 0
)

select
    portfolio,
    document_id,
    position,
    part,
    rating,
    modality_key,
    performing_brl,
    pd,
    lgd,
    pd_basis,
    expected_loss_brl,
    capital_brl,
    rate_pct_am,
    funding_pct_am,
    {{ required_spread('capital_brl', 'expected_loss_brl + costs_brl', deductible('expected_loss_brl', 'admin_brl')) }}
        as required_brl,
    {{ earned() }} as earned_brl,
    lgd_basis,
    {% for part, yearly_brl in [
        ('loss', 'expected_loss_brl'), ('cost', 'costs_brl'), ('capital', 'capital_brl * target_raroc_pct / 100')
    ] %}
        100 * {{ yearly_brl }} / performing_brl / 12 as {{ part }}_pct_am,
    {% endfor %}
    100 * required_brl / performing_brl / 12 - loss_pct_am - cost_pct_am - capital_pct_am as taxes_pct_am,
    funding_pct_am + 100 * required_brl / performing_brl / 12 as required_pct_am
from contracts
