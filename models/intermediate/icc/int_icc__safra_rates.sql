-- Each safra's rate, IOF and funding as monthly rates. Credit lines were averaged on yearly rates, and everything after
-- this step is averaged on monthly ones. Nota Técnica 45, section 4.7.

with annual as (
    select
        *,
        'official' as method
    from {{ ref('int_icc__official_rates') }}
    union all by name
    select
        series.reference_month as safra_month,
        'all' as institution,
        series.modality_key,
        series.rate_pct_aa,
        series.rate_pct_aa - iof.iof_pct_aa as rate_without_iof_pct_aa,
        series.funding_pct_aa,
        'public' as method
    from {{ ref('int_icc__public_series') }} as series
    left join {{ ref('int_icc__public_iof') }} as iof
        on series.reference_month = iof.reference_month and series.modality_key = iof.modality_key
)

select
    safra_month,
    method,
    institution,
    modality_key,
    {{ monthly('rate_pct_aa') }} as rate_pct_am,
    rate_pct_am - {{ monthly('rate_without_iof_pct_aa') }} as iof_pct_am,
    {{ monthly('funding_pct_aa') }} as funding_pct_am,
    index_basis,
    index_fallback_share
from annual
where {{ is_possible_rate('rate_pct_aa') }}
