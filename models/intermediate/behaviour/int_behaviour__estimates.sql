-- Ours. The pd and prepayment are monthly shares made yearly, with Wilson's interval. The lgd is what was lost over
-- what was owed at default, among the defaults that have ended, with the interval of a ratio. Cures end sooner than
-- losses, so the top of that interval lets the open defaults lose as the written-off ones did. A modality with under
-- `history_min_defaults` defaults, or with no write-off, takes its lender's pooled figure if that has enough.

with ratios as (
    select
        *,
        lost_brl / nullif(ended_brl, 0) as lgd,
        1.959964 * sqrt(
            greatest(0, lost_squares - 2 * lgd * cross_products + lgd * lgd * ended_squares)
            * ended_defaults / nullif(ended_defaults - 1, 0)
        ) / nullif(ended_brl, 0) as reach,
        (lost_brl + open_brl * lost_brl / nullif(written_off_brl, 0)) / (ended_brl + open_brl) as lgd_with_open
    from {{ ref('int_behaviour__counts') }}
),

estimated as (
    select
        *,
        case
            when defaults >= {{ var('history_min_defaults') }}
                then {
                        'pd': {{ in_a_year('defaults / nullif(performing_months, 0)') }},
                        'pd_low': {{ in_a_year(wilson('defaults', 'performing_months', -1)) }},
                        'pd_high': {{ in_a_year(wilson('defaults', 'performing_months', 1)) }}
                    }
        end as chance,
        case
            when ended_defaults >= {{ var('history_min_defaults') }} and write_offs > 0
                then {
                        'lgd': lgd,
                        'lgd_low': greatest(0, lgd - reach),
                        'lgd_high': greatest(lgd, least(1, lgd_with_open + coalesce(reach, 1))),
                        'is_mostly_open': open_brl > ended_brl
                    }
        end as loss
    from ratios
)

select
    own.reference_month,
    own.institution,
    own.modality_key,
    own.performing_months,
    own.defaults,
    {% for figure, name in [('chance', 'pd'), ('loss', 'lgd')] %}
        {% for part in [name, name ~ '_low', name ~ '_high'] %}
            coalesce(own.{{ figure }}, pooled.{{ figure }})['{{ part }}'] as {{ part }},
        {% endfor %}
        case
            when own.{{ figure }} is not null and own.modality_key != 'all' then 'product'
            when pooled.{{ figure }} is not null then 'pooled'
        end as {{ name }}_basis,
    {% endfor %}
    coalesce(own.loss, pooled.loss)['is_mostly_open'] as is_mostly_open,
    cast(own.ended_defaults as bigint) as ended_defaults,
    own.open_defaults,
    own.open_brl,
    own.unknown_defaults,
    own.cures,
    own.cures / nullif(own.ended_defaults, 0) as cure_rate,
    {{ wilson('own.cures', 'own.ended_defaults', -1) }} as cure_rate_low,
    {{ wilson('own.cures', 'own.ended_defaults', 1) }} as cure_rate_high,
    own.current_months,
    own.prepayments,
    100 * {{ in_a_year('own.prepayments / nullif(own.current_months, 0)') }} as prepayment_pct_aa,
    100 * {{ in_a_year(wilson('own.prepayments', 'own.current_months', -1)) }} as prepayment_low_pct_aa,
    100 * {{ in_a_year(wilson('own.prepayments', 'own.current_months', 1)) }} as prepayment_high_pct_aa
from estimated as own
inner join estimated as pooled
    on {{ same_values('own', 'pooled', ['reference_month', 'institution']) }} and pooled.modality_key = 'all'
