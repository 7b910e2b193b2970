-- Months whose ICC rests on less than it should: borrowed weights, filings that disagree, few rated safras, or a
-- public series that is missing, short or broken.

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
)

select
    {{ problem("'scr3040'", "'missing_month'",
        "case when months.weights_month is null then 'The lender has no 3040, so its safras have no weights.' "
        ~ "else format('{} months from this one have no 3040; safra weights come from {:.7s}.', count(*), "
        ~ "months.weights_month::varchar) end",
        institution='official.institution', month='min(official.reference_month)', amount='max(official.balance_brl)') }}
from official
left join {{ ref('int_icc__weight_months') }} as months
    on official.institution = months.institution and official.reference_month = months.reference_month
where coalesce(months.weights_basis = 'nearest_month', true)
group by official.institution, months.weights_month
union all
select
    {{ problem("'scr3040'", "'gap_in_months'", "strftime(previous_month, 'The lender''s previous 3040 is of %Y-%m.')",
        institution='institution', month='reference_month', amount='balance_brl') }}
from registered
where date_diff('month', previous_month, reference_month) > 1
union all
select
    {{ problem("'scr3050'", "'balances_differ'",
        "format('The 3050 has R$ {:,.0f} and the 3040 R$ {:,.0f}.', official.balance_brl, registered.balance_brl)",
        institution='official.institution', month='official.reference_month',
        amount='abs(official.balance_brl - registered.balance_brl)') }}
from official
inner join registered
    on official.institution = registered.institution and official.reference_month = registered.reference_month
where abs(official.balance_brl / registered.balance_brl - 1) > {{ var('scr_balance_tolerance') }}
union all
select
    {{ problem("case method when 'public' then 'sgs' when 'official' then 'scr3050' else 'scr3040' end",
        "'low_rate_coverage'", "format('In {} months from this one, as little as {:.0f}% of the balance has a rate in {}.', "
        ~ "count(*), 100 * min(rate_coverage), method)",
        institution='institution', month='min(reference_month)', amount='max(balance_brl * (1 - rate_coverage))') }}
from {{ ref('int_icc__segment_rates') }}
where segment = 'total' and rate_coverage < {{ var('icc_warn_rate_coverage') }}
group by method, institution
union all
select
    {{ problem("'sgs'", "'missing_series'",
        "format('{} lacks a balance, concessions or a rate in {} months; its segments have no public ICC then.', "
        ~ "modality_key, count(*))", month='min(reference_month)', amount='max(balance_brl)') }}
from {{ ref('int_icc__modality_balances') }}
where method = 'public' and not has_inputs
group by modality_key
union all
select
    {{ problem("'sgs'", "'remainder_to_outros'",
        "format('In {} months the modalities do not add up to their cell; the remainder counts in {}.', count(*), "
        ~ "modality_key)", month='min(reference_month)', amount='arg_max(remainder_brl, reference_month)') }}
from {{ ref('int_icc__public_series') }}
where remainder_brl is not null
group by modality_key
union all
select
    {{ problem("'sgs'", "'history_starts'",
        "format('{} modalities have no month before this one, so public lacks the safras before it.', count(*))",
        month='reference_month') }}
from {{ ref('int_icc__public_safras') }}
where history_months = 0 and reference_month >= '{{ var("icc_first_month") }}'
group by reference_month
union all
select
    {{ problem("'sgs'", "'series_gap'",
        "format('{} lacks {} months, whose safras take the size of the year before.', modality_key, count(*))",
        month='min(reference_month)') }}
from {{ ref('int_icc__public_safras') }}
where is_gap
group by modality_key
