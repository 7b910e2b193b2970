-- Each lender's published new-loan rate against the market's, which is BCB's mean for the modality. Where that is
-- missing, or includes an index that the lenders' rates leave out, it is the lenders' median. The spread is over the
-- funding of the modality's cell, and only for rates that are whole. A lender's bank is that of the nearest quarter.

with months as (
    select distinct
        reference_month,
        institution
    from {{ ref('int_banks__rates') }}
),

links as (
    select
        months.reference_month,
        months.institution,
        arg_min((members.bank, members.conglomerate_basis), (
            members.conglomerate_basis != {{ usual_scope('year(months.reference_month)') }},
            abs(date_diff('month', months.reference_month, members.reference_month) - 1), members.reference_month
        )) as link
    from months
    inner join {{ ref('int_banks__members') }} as members on months.institution = members.institution
    group by all
),

rates as (
    select
        rates.*,
        case when rates.credit_line = 'vc' or not rates.leaves_out_index then national.rate_pct_aa end as mean_pct_aa,
        median(rates.rate_pct_aa) over (partition by rates.reference_month, rates.modality_key, rates.credit_line)
            as median_pct_aa,
        case when not rates.leaves_out_index then national.funding_pct_aa end as funding_pct_aa
    from {{ ref('int_banks__rates') }} as rates
    left join {{ ref('int_icc__public_series') }} as national
        on rates.reference_month = national.reference_month and rates.modality_key = national.modality_key
)

select
    rates.reference_month,
    rates.institution,
    rates.modality_key,
    rates.credit_line,
    rates.rate_pct_aa,
    coalesce(rates.mean_pct_aa, rates.median_pct_aa) as market_rate_pct_aa,
    rates.rate_pct_aa - rates.funding_pct_aa as spread_pp,
    rates.rate_pct_aa - market_rate_pct_aa as gap_to_market_pp,
    case when rates.mean_pct_aa is null then 'median_of_lenders' else 'bcb_mean' end as market_basis,
    rates.windows,
    links.link[1] as bank,
    links.link[2] as conglomerate_basis,
    {{ is_synthetic() }} as is_synthetic
from rates
left join links on rates.reference_month = links.reference_month and rates.institution = links.institution
