-- The IOF rates of each quote's very day (Decreto 6.306): a flat rate, and a daily one up to a limit of days. People
-- and companies have their own. The regime is the quote's, or else its modality's: a small loan under Simples has a
-- lower daily rate, a rural one only the flat rate, and a zero-rated or exempt one neither.

with quotes as (
    select
        quotes.quote,
        quotes.law_date,
        quotes.person,
        quotes.amount,
        coalesce(quotes.iof_regime, regimes.iof_regime, if(quotes.is_iof_exempt, 'exempt', 'standard')) as iof_regime,
        quotes.iof_regime is null and coalesce(regimes.is_assumed, false) as is_assumed
    from {{ ref('int_quotes__loans') }} as quotes
    left join {{ ref('iof_regimes') }} as regimes
        on regexp_matches(quotes.modality_key, regimes.modality_pattern) and quotes.law_date >= regimes.valid_from
    qualify row_number() over (partition by quotes.quote order by regimes.valid_from desc) = 1
),

laws as (
    select
        {% for name in [
            'pf_pct_ad', 'pj_pct_ad', 'simples_pct_ad', 'simples_limit_brl', 'flat_pct', 'pj_surcharge_pct', 'max_days'
        ] %}
            arg_max(rates.value, rates.valid_from) filter (where rates.rate_name = 'iof_{{ name }}') as {{ name }},
        {% endfor %}
        days.law_date
    from (select distinct quotes.law_date from quotes) as days
    inner join {{ ref('statutory_rates') }} as rates on days.law_date >= coalesce(rates.decreed_on, rates.valid_from)
    group by all
),

ruled as (
    select
        quotes.* replace (
            if(quotes.iof_regime = 'simples' and quotes.amount > laws.simples_limit_brl, 'standard', quotes.iof_regime)
                as iof_regime
        ),
        laws.* exclude (laws.law_date)
    from quotes
    left join laws on quotes.law_date = laws.law_date
)

select
    quote,
    iof_regime,
    is_assumed,
    case
        when iof_regime in ('zero', 'exempt') then 0
        when iof_regime = 'standard' and person = 'pj' then flat_pct + pj_surcharge_pct
        else flat_pct
    end as iof_flat_pct,
    case iof_regime
        when 'standard' then if(person = 'pj', pj_pct_ad, pf_pct_ad)
        when 'simples' then simples_pct_ad
        else 0
    end as iof_pct_ad,
    max_days as iof_max_days
from ruled
