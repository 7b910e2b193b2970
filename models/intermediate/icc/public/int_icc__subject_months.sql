-- Ours. Fills what BCB does not publish of the non-revolving segments. That of households or of companies sums its
-- modalities, if those with a figure hold nearly all of the balance. Their total is the sum of the two, so it leaves
-- out of concessions what BCB does: card instalments and debt consolidation.

with published as (
    select * from {{ ref('int_icc__subject_series') }}
),

modalities as (
    select
        series.reference_month,
        members.segment as subject,
        {{ strict_sum('series.balance_brl') }} as balance_brl,
        sum(series.balance_brl) filter (where series.granted_brl + series.past_due_90_brl is not null)
        > {{ var('funding_min_coverage') }} * sum(series.balance_brl) as is_covered,
        case when is_covered then sum(series.granted_brl) end as granted_brl,
        case when is_covered then 100 * sum(series.past_due_90_brl) / sum(series.balance_brl) end as arrears_pct
    from {{ ref('int_icc__public_series') }} as series
    inner join {{ ref('int_icc__segment_modalities') }} as members on series.modality_key = members.modality_key
    where starts_with(members.segment, 'free_non_revolving_')
    group by series.reference_month, members.segment
),

parts as (
    select
        modalities.reference_month,
        modalities.subject,
        coalesce(published.balance_brl, modalities.balance_brl) as balance_brl,
        coalesce(published.granted_brl, modalities.granted_brl) as granted_brl,
        coalesce(published.arrears_pct, modalities.arrears_pct) as arrears_pct
    from modalities
    left join published on {{ same_values('modalities', 'published', ['reference_month', 'subject']) }}
),

sums as (
    select * from parts
    union all
    select
        reference_month,
        'free_non_revolving' as subject,
        {{ strict_sum('balance_brl') }} as balance_brl,
        {{ strict_sum('granted_brl') }} as granted_brl,
        {{ strict_sum('arrears_pct * balance_brl') }} / nullif(sum(balance_brl), 0) as arrears_pct
    from parts
    group by reference_month
)

select
    published.* replace (
        {% for name in ['balance_brl', 'granted_brl', 'arrears_pct'] %}
            coalesce(published.{{ name }}, sums.{{ name }}) as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    ),
    case
        when law.days_in_arrears_most > law.days_in_arrears_fewest
            and coalesce(published.arrears_pct, sums.arrears_pct) is not null then 'write_off_rule'
    end as flags
from published
left join sums on {{ same_values('published', 'sums', ['reference_month', 'subject']) }}
left join {{ ref('int_series__statutory_rates') }} as law on published.reference_month = law.reference_month
