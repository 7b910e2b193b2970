-- Ours. Before its season is added, the projection is BCB's figure at the origin plus the model's change since.
-- Modalities weigh their balances at the origin (Nota Técnica 45, equations 3 and 11).

with modelled as (
    select
        paths.is_backtest,
        paths.scenario,
        paths.survey_date,
        paths.origin_month,
        paths.months_ahead,
        paths.reference_month,
        paths.selic_month,
        paths.selic_pct_aa,
        members.segment,
        {{ annualise(weighted_mean('coalesce(rates.rate_pct_am, books.rate_pct_am)', 'books.balance_brl')) }}
            as model_pct_aa
    from {{ ref('int_projection__paths') }} as paths
    inner join {{ ref('int_icc__modality_rates') }} as books
        on paths.origin_month = books.reference_month and books.method = 'public'
    inner join {{ ref('int_icc__segment_modalities') }} as members on books.modality_key = members.modality_key
    left join {{ ref('int_projection__modality_rates') }} as rates
        on {{ same_values('paths', 'rates', ['is_backtest', 'scenario', 'origin_month', 'months_ahead']) }}
            and books.modality_key = rates.modality_key
    where members.segment in ('total', 'free_pf', 'free_pj', 'earmarked_pf', 'earmarked_pj')
    group by all
    having count(rates.rate_pct_am) > 0
),

published as (
    select * from {{ ref('int_icc__published_segments') }}
)

select
    modelled.* exclude (modelled.model_pct_aa),
    origin.icc_pct_aa as origin_icc_pct_aa,
    origin.icc_pct_aa + modelled.model_pct_aa - first_value(modelled.model_pct_aa) over (
        partition by modelled.is_backtest, modelled.scenario, modelled.origin_month, modelled.segment
        order by modelled.months_ahead
    ) as icc_pct_aa,
    actual.icc_pct_aa as actual_pct_aa
from modelled
inner join published as origin on modelled.origin_month = origin.reference_month and modelled.segment = origin.segment
left join published as actual on modelled.reference_month = actual.reference_month and modelled.segment = actual.segment
where origin.icc_pct_aa is not null
qualify modelled.months_ahead > 0
