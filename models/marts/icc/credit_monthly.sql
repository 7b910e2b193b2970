-- BCB's monthly credit statistics, for each segment and modality, with their changes. Ours are the real balance, the
-- `public` ICC, and the sums that fill the non-revolving segments. For twelve months after BCB moves loans into or out
-- of a modality, its changes are flagged.

{% set changes = {
    'pct': ['balance', 'real_balance', 'granted', 'adjusted_granted'],
    'pp': ['balance_to_gdp', 'rate', 'spread', 'arrears', 'icc', 'debt', 'debt_service'],
} %}

with iccs as (
    {% for mart, subject in [('icc', 'segment'), ('icc_by_modality', 'modality_key')] %}
        select
            reference_month,
            {{ subject }} as subject,
            max(icc_pct_aa) filter (where method = 'public') as public_icc_pct_aa,
            {{ all_flags('flags') }} as flags
        from {{ ref(mart) }}
        where method in ('public', 'published') and icc_pct_aa is not null
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

figures as (
    select
        months.reference_month,
        months.subject,
        coalesce(modalities.segment, months.subject) as segment,
        modalities.modality_key,
        {% for name in [
            'balance_brl', 'real_balance_brl', 'price_month', 'balance_to_gdp_pct', 'granted_brl',
            'adjusted_granted_brl', 'rate_pct_aa', 'spread_pp', 'arrears_pct', 'icc_pct_aa', 'icc_spread_pp',
            'debt_pct', 'non_housing_debt_pct', 'debt_service_pct', 'non_housing_debt_service_pct',
        ] %}
            months.{{ name }},
        {% endfor %}
        iccs.public_icc_pct_aa,
        {% for unit, names in changes.items() %}
            {% for name in names %}
                months.{{ name }}_change_1m_{{ unit }},
                months.{{ name }}_change_3m_{{ unit }},
                months.{{ name }}_change_12m_{{ unit }},
            {% endfor %}
        {% endfor %}
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(
            ', ',
            months.flags,
            case when date_diff('month', breaks.reference_month, months.reference_month) < 12 then 'reclassified' end,
            iccs.flags
        ) as flags
    from {{ ref('int_icc__subject_changes') }} as months
    left join {{ ref('modalities') }} as modalities on months.subject = modalities.modality_key
    left join iccs on {{ same_values('months', 'iccs', ['reference_month', 'subject']) }}
    asof left join {{ ref('int_icc__breaks') }} as breaks
        on months.subject = breaks.modality_key and months.reference_month >= breaks.reference_month
)

{{ with_quality('figures') }}
