-- For each seed of law, the first month that is over a year past the oldest check of a row that may still change. A
-- rate that a later one had replaced by the time of its check is history, and cannot go stale.

with rates as (
    select checked_on from {{ ref('statutory_rates') }}
    qualify coalesce(lead(valid_from) over (partition by rate_name order by valid_from) > checked_on, true)
),

ceilings as (
    select checked_on from {{ ref('rate_ceilings') }}
    qualify coalesce(lead(valid_from) over (partition by modality_key order by valid_from) > checked_on, true)
)

{% for name, checks in {
    'statutory_rates': 'rates', 'rate_ceilings': 'ceilings', 'iof_regimes': ref('iof_regimes'),
    'risk_weights': ref('risk_weights'), 'provision_floors': ref('provision_floors')
}.items() %}
    select
        '{{ name }}' as seed,
        {{ add_months(month_of('min(checked_on)'), 13) }} as stale_from
    from {{ checks }}
    {{ 'union all' if not loop.last }}
{% endfor %}
