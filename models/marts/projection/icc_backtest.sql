-- The projection from each past month, with only what was known then and Selic's real path, beside "no change".

select
    origin_month,
    cast(months_ahead as integer) as months_ahead,
    reference_month,
    segment,
    icc_pct_aa,
    low_pct_aa,
    high_pct_aa,
    origin_icc_pct_aa,
    actual_pct_aa,
    icc_pct_aa - actual_pct_aa as error_pp,
    origin_icc_pct_aa - actual_pct_aa as no_change_error_pp,
    actual_pct_aa between low_pct_aa and high_pct_aa as is_in_range,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_projection__ranges') }}
where scenario is null and actual_pct_aa is not null
