-- The Taxa Preferencial Brasileira: the mean rate of three months of prime loans, weighted by amount. Estudo Especial
-- 40. The paper calls 3040 rates a total cost, but BCB's filling instructions make TaxEft interest only.

with months as (
    select
        months.reference_month,
        count(*) as window_months,
        bool_or(filed.risk_rule != 'rating') as uses_own_risk_rule,
        {{ all_flags('filed.flags') }} as flags
    from {{ ref('int_tpb__months') }} as months
    inner join {{ ref('int_tpb__months') }} as filed
        on date_diff('month', filed.reference_month, months.reference_month)
            between 0 and {{ var('tpb_window_months') }} - 1
    group by months.reference_month
),

figures as (
    select
        windows.reference_month,
        windows.institution,
        windows.tpb_pct_aa,
        selic.index_pct_aa as selic_pct_aa,
        windows.tpb_pct_aa - selic.index_pct_aa as spread_over_selic_pp,
        windows.operations,
        windows.borrowers,
        windows.granted_brl,
        published.value as published_tpb_pct_aa,
        months.window_months,
        months.uses_own_risk_rule,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            months.flags,
            case when months.window_months < {{ var('tpb_window_months') }} then 'part_window' end,
            faults.flags
        ) as flags
    from {{ ref('int_tpb__windows') }} as windows
    inner join months on windows.reference_month = months.reference_month
    left join {{ ref('int_series__indices') }} as selic
        on windows.reference_month = selic.reference_month and selic.index_name = 'selic'
    left join {{ ref('int_series__months') }} as published
        on windows.reference_month = published.reference_month and published.sgs_code = {{ var('tpb_sgs_code') }}
    left join {{ ref('int_tpb__flags') }} as faults
        on {{ same_values('windows', 'faults', ['reference_month', 'institution']) }}
)

{{ with_quality('figures', bounds_of='tpb') }}
