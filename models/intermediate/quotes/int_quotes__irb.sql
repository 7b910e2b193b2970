-- Basel's IRB capital for each real of a quote: its lgd times the pd of a one-in-a-thousand year less its own pd, with
-- the maturity adjustment for companies. Basel Framework, CRE31. Classing a loan by modality and size is ours.

with classed as (
    select
        quotes.quote,
        quotes.lgd,
        {{ irb_terms('quotes.pd') }}
    from {{ ref('int_quotes__terms') }} as quotes
    inner join {{ ref('irb_classes') }} as classes
        on regexp_matches(coalesce(quotes.modality_key, 'any_' || quotes.person || '.'), classes.modality_pattern)
            and quotes.amount <= coalesce(classes.max_exposure_brl, quotes.amount)
    qualify row_number() over (partition by quotes.quote order by classes.precedence) = 1
),

stressed as (
    select
        *,
        {{ irb_threshold() }} as threshold
    from classed
)

select
    quote,
    lgd * {{ irb_share() }} as capital_share
from stressed
