-- Stands in for the ICC: sums of the filings, which change when any of them does.

{{ config(group='scr') }}

select
    reference_month,
    'contract' as method,
    {{ lender_or_all('institution') }} as institution,
    'total' as segment,
    cast(round(sum(balance_brl), 2) as double) as balance_brl,
    round(1200 * ({{ weighted_mean('accrued_brl / balance_brl', 'balance_brl') }} - 1), 6) as icc_pct_aa,
    0e0 as spread_pp,
    1e0 as rate_coverage,
    (select count(*) from {{ ref('int_scr3050__months') }}) as months_of_3050s,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_scr3040__positions') }}
group by reference_month, rollup(institution)
