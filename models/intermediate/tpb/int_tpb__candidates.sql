-- A concession is an operation contracted in its file's month, so a loan counts once however long it stays. This
-- applies the criteria on the loan itself (Estudo Especial 40, "Metodologia"). Removed loans are summed.

{{ config(
    materialized='operation_grain', tags=['operation_grain'],
    meta={'months': 'stg_scr3040__filings', 'stays_on_spark': true}
) }}

with concessions as (
    select
        loans.*,
        case
            when not coalesce({{ in_list('cast(loans.nature_code as string)', 'criteria.natures') }}, false)
                then 'nature'
            when loans.client_type != criteria.company_type then 'not_company'
            when modalities.modality_code is null then 'modality'
            when loans.origin_code > criteria.max_free_origin then 'earmarked'
            when loans.currency_code != {{ var('scr3040_real_currency') }} then 'currency'
            when loans.matures_on is null
                or {{ days_between('loans.granted_on', 'loans.matures_on') }} <= criteria.min_term_days
                or loans.matures_on >= {{ add_months('loans.granted_on', 'criteria.max_term_months') }} then 'term'
        end as removed_by
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('tpb_criteria') }} as criteria
        on loans.reference_month between criteria.valid_from and criteria.valid_until
    left join {{ ref('tpb_modalities') }} as modalities on loans.modality_code = modalities.modality_code
    where loans.granted_on between loans.reference_month and last_day(loans.reference_month)
)

select
    reference_month,
    institution,
    document_id,
    removed_by,
    {% for column in [
        'position', 'line', 'borrower_id', 'index_code', 'index_percent', 'fixed_pct_aa', 'granted_on', 'matures_on'
    ] %}
        case when removed_by is null then {{ column }} end as {{ column }},
    {% endfor %}
    count(*) as operations,
    sum(granted_brl) as granted_brl,
    sum(balance_brl) as balance_brl
from concessions
group by all
