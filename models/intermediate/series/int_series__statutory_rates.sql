-- Each statutory rate as its mean over the month's days, since some change within one. It is rounded, so that a rate
-- that does not change is equal in months of any length. `from_memory` names the month's rates that the seed marks as
-- not checked against any source.

with days as (
    select calendar_date from {{ ref('int_curves__calendar') }}
    where is_latest_calendar
),

periods as (
    select
        *,
        lead(valid_from) over (partition by rate_name order by valid_from) as next_from
    from {{ ref('statutory_rates') }}
    where not starts_with(rate_name, 'iof_simples')
)

select
    {{ month_of('days.calendar_date') }} as reference_month,
    {% for name in [
        'iof_pf_pct_ad', 'iof_pj_pct_ad', 'iof_flat_pct', 'iof_max_days', 'pis_pct', 'cofins_pct', 'irpj_pct',
        'csll_pct', 'jcp_irrf_pct', 'jcp_ceiling_pct', 'fgc_pct_am', 'days_in_arrears', 'demand_reserves_pct',
        'time_reserves_pct', 'additional_demand_reserves_pct', 'additional_time_reserves_pct', 'tlp_factor',
        'iof_pj_surcharge_pct', 'csll_non_bank_pct', 'csll_payment_pct', 'days_in_arrears_fewest',
        'days_in_arrears_most', 'cbs_ibs_pct', 'csll_finance_company_pct', 'capital_ratio_pct'
    ] %}
        round(avg(periods.value) filter (where periods.rate_name = '{{ name }}'), 12) as {{ name }},
    {% endfor %}
    coalesce(list(distinct periods.rate_name order by periods.rate_name) filter (where periods.is_from_memory), [])
        as from_memory,
    year(reference_month) as year
from days
inner join periods
    on days.calendar_date >= periods.valid_from and days.calendar_date < coalesce(periods.next_from, date '9999-12-31')
group by reference_month
