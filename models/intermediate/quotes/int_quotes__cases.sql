-- Ours. What must be worked out for each quote: the rate that it requires, the one that it would require wholly under
-- a later law within its term, and what an offer earns. A month's weight is the chance that the loan has neither
-- defaulted nor been prepaid when it starts, discounted at funding from its end. `upfront_brl` is the upfront cost less
-- the fee, and `per_hazard` what a point of defaults adds to the rate, both after indirect taxes.

with quotes as (
    select
        quotes.*,
        law.* exclude (law.quote),
        {{ monthly('quotes.funding_pct_aa', months_a_year()) }} / 100 as funding,
        (1 - quotes.hazard_pct_am / 100) * power(1 - quotes.prepayment_pct_aa / 100, 1e0 / {{ months_a_year() }})
            as staying
    from {{ ref('int_quotes__funding') }} as quotes
    inner join {{ ref('int_quotes__iof') }} as law on quotes.quote = law.quote
    where quotes.fault is null and quotes.pd < 1
),

cases as (
    select
        quotes.* replace (
            {% for name in ['pis_cofins_rate', 'cbs_ibs_rate', 'income_tax_rate'] %}
                if(purposes.purpose = 'later', quotes.later_{{ name }}, quotes.{{ name }})
                    as {{ name }}
                {{- ',' if not loop.last }}
            {% endfor %}
        ),
        purposes.purpose
    from quotes
    cross join (values ('required'), ('later'), ('offered')) as purposes (purpose)
    where case purposes.purpose
            when 'later' then quotes.later_law_date is not null
            when 'offered' then coalesce(quotes.offered_rate_pct_am, quotes.index_pct) is not null
            else true
        end
)

select
    quote,
    purpose,
    {% for name in [
        'amount', 'insurance_brl', 'finance_iof', 'iof_flat_pct', 'iof_pct_ad', 'iof_max_days', 'term_months',
        'grace_months', 'amortisation', 'times', 'iof_days', 'is_even', 'funding'
    ] %}
        {{ name }},
    {% endfor %}
    {{ each_month('power(staying, ' ~ time_before() ~ ') / power(1 + funding, times[t])') }} as weights,
    hazard_pct_am / 100 as hazard,
    lgd * (1 - {{ cbs_ibs_share() }}) / {{ after_indirect_taxes() }} as per_hazard,
    {{ quote_margin() }} / 100 as margin,
    (upfront_cost_brl - fee_brl + {{ cbs_ibs_share() }} * (fee_brl - {{ deductible(0, 'upfront_cost_brl') }}))
    / {{ after_indirect_taxes() }} as upfront_brl,
    if(purpose = 'offered', (1 + index_rate) * (1 + coalesce(offered_rate_pct_am, 0) / 100) - 1, funding + margin)
        as rate
from cases
