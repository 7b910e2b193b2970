-- Every line of Estudo Especial 51's decomposition of an ICC.

with figures as (
    select
        lines.year,
        lines.method,
        lines.institution,
        lines.segment,
        lines.item,
        lines.item_order,
        lines.component,
        lines.amount_brl,
        lines.value_pp,
        lines.share_of_icc,
        lines.share_of_spread,
        lines.basis,
        lines.mean_balance_brl,
        lines.adjusted_icc_pct_aa,
        lines.is_part_year,
        lines.is_additive,
        lines.cosif_coverage,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(', ', lines.flags, {{ flags_among('components.flags', ['negative_cost', 'share_out_of_range']) }})
            as flags,
        lines.rates_from_memory
    from {{ ref('int_decomposition__lines') }} as lines
    left join {{ ref('icc_decomposition') }} as components
        on {{ same_values('lines', 'components', ['year', 'method', 'institution', 'segment', 'component']) }}
    where lines.method != 'booked'
)

{{ with_quality('figures', from_memory=true) }}
