-- A credit line's rate in a month: interest, fiscal and operational charges, averaged over days and lenders on annual
-- rates and weighted by concessions. Nota Técnica 45, equation 8 and section 4.7. Its balance is the last day's.

with lines as (
    select
        lines.*,
        lines.interest_pct_aa + lines.fiscal_pct_aa + lines.operational_pct_aa as total_pct_aa,
        case when {{ is_possible_rate('total_pct_aa') }} then lines.granted_brl end as rated_brl,
        lines.reference_date = case
            when lines.periodicity = 'diario' then months.last_date
            else max(lines.reference_date) over filing
        end as is_last_day
    from {{ ref('stg_scr3050__lines') }} as lines
    inner join {{ ref('int_scr3050__months') }} as months
        on lines.institution = months.institution and lines.reference_month = months.reference_month
    window filing as (partition by lines.institution, lines.reference_month, lines.periodicity)
)

select
    reference_month,
    {{ lender_or_all('institution') }} as institution,
    modality_key,
    credit_line,
    {{ weighted_mean('total_pct_aa', 'rated_brl') }} as rate_pct_aa,
    {{ weighted_mean('fiscal_pct_aa', 'rated_brl') }} as fiscal_pct_aa,
    {{ weighted_mean('term_days', 'granted_brl') }} as term_days,
    sum(granted_brl) as granted_brl,
    coalesce(sum(balance_brl) filter (where is_last_day), 0) as balance_brl,
    sum(past_due_90_brl) filter (where is_last_day) as past_due_90_brl
from lines
group by reference_month, modality_key, credit_line, rollup(institution)
