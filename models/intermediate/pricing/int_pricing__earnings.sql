-- Ours. What a 3040's contracts earn in a year at their own rates. The few that lack a rate or a funding cost are taken
-- to earn as the others do, and the figure is withheld if those others are under `funding_min_coverage` of the loans.

with contracts as (
    select
        books.portfolio,
        loans.performing_brl,
        {{ rate_and_funding('loans.fixed_pct_am', monthly('costs.funding_pct_aa'), 'lines') }}
    from {{ ref('int_pricing__assumptions') }} as books
    inner join {{ ref('int_pricing__costs') }} as costs on books.portfolio = costs.portfolio
    inner join {{ ref('int_pricing__rate_sums') }} as loans
        on books.filed_month = loans.reference_month and books.institution = loans.institution
            and costs.modality_key = loans.modality_key
    left join {{ ref('int_pricing__funding') }} as lines on {{ is_funded_by('loans', 'lines') }}
)

select
    portfolio,
    sum(performing_brl) as lent_brl,
    coalesce(sum(performing_brl) filter (where {{ earned() }} is not null), 0) as compared_brl,
    case
        when compared_brl >= {{ var('funding_min_coverage') }} * lent_brl
            then sum({{ earned() }}) * lent_brl / nullif(compared_brl, 0)
    end as contracted_brl
from contracts
group by portfolio
