-- Months whose ICC rests on less than it should: borrowed weights, filings that disagree, few rated safras, or a
-- public series that is missing, short or broken. The notices of the filings and of funding join them here.

with official as (
    select
        reference_month,
        institution,
        sum(balance_brl) as balance_brl
    from {{ ref('int_icc__official_balances') }}
    where files_3050
    group by all
),

registered as (
    select
        reference_month,
        institution,
        sum(balance_brl) as balance_brl,
        lag(reference_month) over (partition by institution order by reference_month) as previous_month
    from {{ ref('int_scr3040__classified') }}
    where rule_kind != 'outside_3050'
    group by reference_month, institution
),

notices as (
    select
        {{ notice("'scr3040'", "'missing_month'",
            {'months': 'count(*)', 'used': "strftime(months.weights_month, '%Y-%m')"},
            institution='official.institution', month='min(official.reference_month)', amount='max(official.balance_brl)',
            wording="if(months.weights_month is null, 'never', 'usual')") }}
    from official
    left join {{ ref('int_icc__weight_months') }} as months
        on official.institution = months.institution and official.reference_month = months.reference_month
    where coalesce(months.weights_basis = 'nearest_month', true)
    group by official.institution, months.weights_month
    union all
    select
        {{ notice("'scr3040'", "'gap_in_months'", {'previous': "strftime(previous_month, '%Y-%m')"},
            institution='institution', month='reference_month', amount='balance_brl') }}
    from registered
    where date_diff('month', previous_month, reference_month) > 1
    union all
    select
        {{ notice("'scr3050'", "'balances_differ'",
            {'in_3050': "format('{:,.0f}', official.balance_brl)", 'in_3040': "format('{:,.0f}', registered.balance_brl)"},
            institution='official.institution', month='official.reference_month',
            amount='abs(official.balance_brl - registered.balance_brl)') }}
    from official
    inner join registered
        on official.institution = registered.institution and official.reference_month = registered.reference_month
    where abs(official.balance_brl / registered.balance_brl - 1) > {{ var('scr_balance_tolerance') }}
    union all
    select
        {{ notice("case method when 'public' then 'sgs' when 'official' then 'scr3050' else 'scr3040' end",
            "'low_rate_coverage'",
            {'months': 'count(*)', 'percent': "format('{:.0f}', 100 * min(rate_coverage))", 'method': 'method'},
            institution='institution', month='min(reference_month)', amount='max(balance_brl * (1 - rate_coverage))') }}
    from {{ ref('int_icc__segment_rates') }}
    where segment = 'total' and rate_coverage < {{ var('icc_warn_rate_coverage') }}
    group by method, institution
    union all
    select
        {{ notice("'sgs'", "'missing_series'", {'modality': 'modality_key', 'months': 'count(*)'},
            month='min(reference_month)', amount='max(balance_brl)') }}
    from {{ ref('int_icc__modality_balances') }}
    where method = 'public' and not has_inputs
    group by modality_key
    union all
    select
        {{ notice("'sgs'", "'remainder_to_outros'", {'modality': 'modality_key', 'months': 'count(*)'},
            month='min(reference_month)', amount='arg_max(remainder_brl, reference_month)') }}
    from {{ ref('int_icc__public_series') }}
    where remainder_brl is not null
    group by modality_key
    union all
    select {{ notice("'sgs'", "'history_starts'", {'modalities': 'count(*)'}, month='reference_month') }}
    from {{ ref('int_icc__public_safras') }}
    where history_months = 0 and reference_month >= '{{ var("icc_first_month") }}'
        and modality_key not in (
            select codes.modality_key from {{ ref('modality_series') }} as codes
            where codes.is_split_from_outros
        )
    group by reference_month
    union all
    select
        {{ notice("'sgs'", "'series_gap'", {'modality': 'modality_key', 'months': 'count(*)'},
            month='min(reference_month)') }}
    from {{ ref('int_icc__public_safras') }}
    where is_gap
    group by modality_key
    {% for step in ['contract', 'official', 'funding'] %}
        union all
        select * from {{ ref('int_icc__' ~ step ~ '_notices') }}
    {% endfor %}
)

{{ each_once('notices') }}
