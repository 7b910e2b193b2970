-- Ours. How far BCB's latest edition moved a year's adjusted ICC and its default cost: each less what it would be on
-- the ICC, arrears and balances of the edition before. A year that the earlier edition had only part of is left out.

with editions as (
    select * from {{ ref('int_series__editions') }}
    where is_latest
),

months as (
    select
        months.*,
        law.year,
        law.days_in_arrears,
        months.balance_brl - 1e6 * coalesce(balances.revision, 0) as earlier_brl,
        months.icc_pct_aa - iccs.revision_pp as earlier_pct_aa,
        case
            when '{{ var("decomposition_default_basis") }}' = 'arrears'
                then months.arrears_share - arrears.revision / 100
        end as earlier_share,
        coalesce(arrears.edition_month, iccs.edition_month) as edition_month,
        coalesce(arrears.earlier_edition_month, iccs.earlier_edition_month) as earlier_edition_month
    from {{ ref('int_decomposition__months') }} as months
    inner join {{ ref('segments') }} as segments on months.segment = segments.segment
    inner join {{ ref('int_series__statutory_rates') }} as law on months.reference_month = law.reference_month
    left join {{ ref('int_icc__revisions') }} as iccs
        on {{ same_values('months', 'iccs', ['reference_month', 'method', 'segment']) }}
    {% for alias, code in [('balances', 'balance'), ('arrears', 'arrears')] %}
        left join editions as {{ alias }}
            on months.reference_month = {{ alias }}.reference_month
                and segments.sgs_{{ code }}_code = {{ alias }}.sgs_code
    {% endfor %}
    where months.method in ('public', 'published')
)

select
    year,
    method,
    segment,
    max(edition_month) as edition_month,
    max(earlier_edition_month) as earlier_edition_month,
    12 * sum({{ monthly('icc_pct_aa') }} * balance_brl) / sum(balance_brl)
    - 12 * {{ strict_sum(monthly('earlier_pct_aa') ~ ' * earlier_brl') }} / sum(earlier_brl) as adjusted_icc_pp,
    100 * {{ strict_sum(yearly_defaults('arrears_share * balance_brl', 'days_in_arrears')) }} / sum(balance_brl)
    - 100 * {{ strict_sum(yearly_defaults('earlier_share * earlier_brl', 'days_in_arrears')) }} / sum(earlier_brl)
        as default_pp
from months
group by year, method, segment
having coalesce(adjusted_icc_pp, default_pp) is not null
