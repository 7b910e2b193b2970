-- Ours, for a bank without a 3050. First, its published rates. Else its credit income over its loans, shifted so that
-- the banks' mean spread is BCB's for free credit. That supports the mean of the banks, and no bank's own figure. Both
-- include IOF.

with published as (
    select * from {{ ref('int_spread__published_rates') }}
),

market as (
    select
        series.reference_month,
        selic.index_pct_aa + arg_min(series.value, series.sgs_code) as rate_pct_aa
    from {{ ref('int_series__months') }} as series
    inner join {{ ref('int_series__indices') }} as selic
        on series.reference_month = selic.reference_month and selic.index_name = 'selic'
    where {{ in_var('series.sgs_code', 'bank_spread_sgs_codes') }}
    group by series.reference_month, selic.index_pct_aa
),

shifted as (
    select
        accounts.year,
        accounts.institution,
        accounts.credit_income_pct_aa + market.rate_pct_aa
        - sum(accounts.credit_income_pct_aa * banks.livre_brl) over (partition by accounts.year)
        / sum(banks.livre_brl) over (partition by accounts.year) as rate_pct_aa
    from {{ ref('int_spread__accounts') }} as accounts
    inner join {{ ref('int_costs__estimation_sample') }} as banks
        on accounts.year = banks.year and accounts.institution = banks.institution
    inner join market on accounts.reference_month = market.reference_month
    where accounts.credit_income_pct_aa between 0 and {{ var('bank_spread_max_income_pct_aa') }} and banks.livre_brl > 0
)

select
    coalesce(published.year, shifted.year) as year,
    coalesce(published.institution, shifted.institution) as institution,
    case when published.rate_pct_aa is null then 'credit_income' else 'published_rates' end as rate_basis,
    coalesce(published.rate_pct_aa, shifted.rate_pct_aa) as rate_pct_aa,
    published.pf_share,
    published.iof_pct_am
from published
full join shifted on published.year = shifted.year and published.institution = shifted.institution
