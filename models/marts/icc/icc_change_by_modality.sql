-- Ours. Each modality's part in the month's change of the total ICC: through its own rate, and through its share of the
-- balance. Monthly effects are scaled by the slope of x^12 between the two months, as in icc_change.

with totals as (
    select
        *,
        1 + rate_pct_am / 100 as a,
        lag(a) over (partition by method, institution order by reference_month) as b
    from {{ ref('int_icc__segment_rates') }}
    where segment = 'total'
)

select
    changes.reference_month,
    changes.method,
    changes.institution,
    changes.modality_key,
    {{ annual_slope('totals.a', 'totals.b') }} * changes.rates_pct_am as rate_effect_pp,
    {{ annual_slope('totals.a', 'totals.b') }} * changes.mix_pct_am as mix_effect_pp,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_icc__modality_changes') }} as changes
inner join totals on {{ same_values('changes', 'totals', ['reference_month', 'method', 'institution']) }}
where changes.modality_key is not null and totals.a + totals.b is not null
