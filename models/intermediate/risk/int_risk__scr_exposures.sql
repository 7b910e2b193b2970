-- A lender's latest 3040 as portfolios: one for each modality and one for all. Within each, a borrower's loans are one
-- exposure, and loans in default are a certain loss. Exposures equal to about 0.1% are summed, at a mean size that
-- keeps both the expected loss and its variance. An aggregate is as many equal loans as it says.

{{ config(materialized='operation_grain', tags=['operation_grain']) }}

with scaled as (
    select
        loans.institution,
        loans.operations,
        loans.balance_brl,
        rules.modality_key,
        coalesce(loans.borrower_id, loans.document_id || '/' || cast(loans.position as string)) as borrower,
        coalesce(scale.rating, unrated.rating) as rating,
        coalesce(scale.pd, unrated.pd) as pd,
        coalesce(scale.pd_sd, unrated.pd_sd) as pd_sd,
        coalesce(scale.lgd, unrated.lgd) as lgd,
        case when scale.pd = 1 then loans.balance_brl else loans.past_due_90_brl end as defaulted_brl
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_risk__latest_months') }} as latest
        on loans.institution = latest.institution and loans.reference_month = latest.reference_month
    inner join {{ ref('int_scr3040__marks') }} as marked
        on {{ same_values('loans', 'marked', ['special_codes', 'guarantees', 'information']) }}
    inner join {{ ref('int_scr3040__matched_rules') }} as rules
        on {{ same_values('loans', 'rules', ['nature_code', 'origin_code', 'client_type', 'modality_code']) }}
            and marked.marks = rules.marks
    left join {{ ref('int_risk__scale') }} as scale on {{ scale_key('loans') }} = scale.rating
    inner join {{ ref('int_risk__scale') }} as unrated on unrated.rating = 'UNRATED'
    where loans.balance_brl > 0
),

sized as (
    select
        scaled.*,
        (scaled.balance_brl - scaled.defaulted_brl) * scaled.lgd as loss_brl,
        case when scopes.is_whole then 'all' else scaled.modality_key end as scope
    from scaled
    cross join (values (true), (false)) as scopes (is_whole)
),

borrowers as (
    select
        *,
        sum(loss_brl / operations) over (partition by institution, scope, borrower) as size_brl
    from sized
)

select
    '3040:' || institution || ':' || scope as portfolio,
    rating,
    modality_key,
    case when size_brl > 0 then cast(round(1000 * ln(size_brl)) as bigint) end as size_class,
    sum(balance_brl) as exposure_brl,
    sum(defaulted_brl * lgd) as certain_loss_brl,
    sum(loss_brl * pd) as random_loss_brl,
    sum(loss_brl * pd_sd) as loss_volatility_brl,
    sum(loss_brl * pd * size_brl) / nullif(sum(loss_brl * pd), 0) as size_brl
from borrowers
group by all
