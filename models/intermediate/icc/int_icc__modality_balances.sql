-- The balance by which each modality weighs in a segment, for the three methods that compute one.
-- `has_inputs` is false where a whole input is absent: a lender's 3040, or a public series.

with official as (
    select
        balances.*,
        months.weights_month is not null or treatments.is_single_safra as has_weights
    from {{ ref('int_icc__official_balances') }} as balances
    inner join {{ ref('int_icc__treatments') }} as treatments
        on balances.modality_key = treatments.modality_key and treatments.method = 'official'
    left join {{ ref('int_icc__weight_months') }} as months
        on balances.reference_month = months.reference_month and balances.institution = months.institution
    where balances.balance_brl > 0
),

series as (
    select * from {{ ref('int_icc__public_series') }}
),

dated as (
    select
        reference_month,
        modality_key,
        max(dated_share) as dated_share
    from {{ ref('int_icc__public_weights') }}
    group by all
)

select
    reference_month,
    'official' as method,
    {{ lender_or_all('institution') }} as institution,
    modality_key,
    sum(balance_brl) as balance_brl,
    sum(past_due_90_brl) as past_due_90_brl,
    1e0 as dated_share,
    bool_or(has_weights) as has_inputs
from official
group by reference_month, modality_key, rollup(institution)
having grouping(institution) = 1 or bool_or(files_3050)

union all

select
    reference_month,
    'contract' as method,
    {{ lender_or_all('institution') }} as institution,
    modality_key,
    sum(balance_brl) as balance_brl,
    sum(past_due_90_brl) as past_due_90_brl,
    sum(case when safra_month is null then 0 else balance_brl end) / sum(balance_brl) as dated_share,
    true as has_inputs
from {{ ref('int_icc__contract_rates') }}
group by reference_month, modality_key, rollup(institution)

union all

select
    series.reference_month,
    treatments.method,
    'all' as institution,
    series.modality_key,
    series.balance_brl,
    series.past_due_90_brl,
    case when treatments.is_single_safra then 1 else dated.dated_share end as dated_share,
    series.balance_brl is not null and (
        treatments.is_interest_free
        or (treatments.is_single_safra and rates.rate_pct_aa is not null)
        or rates.granted_brl * rates.rate_pct_aa is not null
        or coalesce(rates.granted_brl = 0, false)
    ) as has_inputs
from series
inner join {{ ref('int_icc__treatments') }} as treatments
    on series.modality_key = treatments.modality_key and treatments.method = 'public'
inner join series as rates
    on treatments.rates_modality_key = rates.modality_key and series.reference_month = rates.reference_month
left join dated on rates.modality_key = dated.modality_key and series.reference_month = dated.reference_month
where series.reference_month >= '{{ var("icc_first_month") }}' and series.balance_brl is distinct from 0
