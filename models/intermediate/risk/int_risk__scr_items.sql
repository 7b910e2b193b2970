-- Every real of a lender's latest 3040, as what is drawn, undrawn or written off, and how much of it is exposure: loans
-- and securities of its own risk, and guarantees and limits at their conversion factors. A problem asset is in default
-- whole, like a loan over 90 days late. Borrowers of one economic group are one borrower.

{{ config(materialized='view', tags=['operation_grain']) }}

with factored as (
    select
        loans.*,
        loans.balance_brl + loans.contingent_brl as drawn_brl,
        case when loans.balance_brl > 0 then 'loans' else drawn.kind end as drawn_kind,
        case
            when loans.nature_code is not null and own.nature_code is null then 'not_own_risk'
            when drawn.repeats_sold_loans and latest.has_sold_loans then 'repeats_sold_loans'
        end as left_out,
        case when loans.balance_brl > 0 then 1 else drawn.conversion_factor end as drawn_factor,
        case
            when undrawn.committed_factor is null or year(loans.reference_month) < 2025 then undrawn.conversion_factor
            when {{ has_code('loans.special_codes', 25) }} then undrawn.committed_factor
            else undrawn.cancellable_factor
        end as undrawn_factor
    from {{ ref('stg_scr3040__operations') }} as loans
    inner join {{ ref('int_risk__latest_months') }} as latest
        on loans.institution = latest.institution and loans.reference_month = latest.reference_month
    left join {{ ref('own_risk_natures') }} as own on loans.nature_code = own.nature_code
    left join {{ ref('int_risk__modality_factors') }} as drawn
        on loans.modality_code = drawn.modality_code and drawn.kind != 'undrawn_limits'
    left join {{ ref('int_risk__modality_factors') }} as undrawn
        on loans.modality_code = undrawn.modality_code and undrawn.kind = 'undrawn_limits'
),

parts as (
    select
        factored.*,
        parts.part,
        case parts.part
            when 1 then factored.drawn_brl when 2 then factored.undrawn_brl else factored.written_off_brl
        end
            as filed_brl,
        case parts.part when 1 then factored.drawn_factor when 2 then factored.undrawn_factor end as factor
    from factored
    cross join (values (1), (2), (3)) as parts (part)
),

items as (
    select
        *,
        case part when 1 then drawn_kind when 2 then 'undrawn_limits' end as kind,
        case when part = 3 then 'written_off' else coalesce(left_out, if(factor is null, 'other_modality', null)) end
            as reason,
        case when left_out is null then coalesce(filed_brl * factor, 0) else 0 end as exposure_brl
    from parts
    where filed_brl > 0
)

select
    items.institution,
    items.document_id,
    items.position,
    items.part,
    items.kind,
    items.reason,
    items.operations,
    items.filed_brl,
    items.exposure_brl,
    case when items.kind = 'loans' then coalesce(rules.modality_key, 'unclassified') else items.kind end
        as modality_key,
    coalesce('group ' || items.group_id, items.borrower_id, items.document_id || '/' || cast(items.position as string))
        as borrower,
    coalesce(by_ipoc.rating, by_contract.rating, by_borrower.rating, {{ scale_key('items') }}) as rating,
    coalesce(by_ipoc.pd, by_contract.pd, by_borrower.pd) as own_pd,
    coalesce(by_ipoc.lgd, by_contract.lgd, by_borrower.lgd) as own_lgd,
    coalesce(items.rating, '') as filed_rating,
    case when items.is_problem_asset then 3 else coalesce(items.stage, 0) end as stage,
    case when year(items.reference_month) >= 2025 then coalesce(items.carteira, 'C5') else '' end as carteira,
    items.days_late,
    coalesce(items.provision_brl / nullif(
        coalesce(items.drawn_brl * items.drawn_factor, 0) + coalesce(items.undrawn_brl * items.undrawn_factor, 0), 0
    ), 0) as provision_share,
    case
        when items.is_problem_asset then 1
        when items.overdue_brl > 0 then items.overdue_brl / items.drawn_brl
        else 0
    end as defaulted_share,
    {{ days_between('last_day(items.reference_month)', 'items.matures_on') }} / 365 as years_left,
    case when {{ is_possible_rate('items.fixed_pct_aa') }} then items.fixed_pct_aa end as fixed_pct_aa,
    coalesce(year(items.granted_on) * 12 + month(items.granted_on), -1) as safra_number,
    coalesce(items.index_code, -1) as index_code,
    coalesce(items.index_percent, -1) as index_percent,
    coalesce(items.currency_code, -1) as currency_code,
    coalesce(
        {{ term_class('nullif(greatest(' ~ days_between('items.granted_on', 'items.matures_on') ~ ', 0), 0)') }}, -1
    )
        as term_class
from items
left join {{ ref('int_scr3040__marks') }} as marked
    on {{ same_values('items', 'marked', ['special_codes', 'guarantees', 'information']) }}
left join {{ ref('int_scr3040__matched_rules') }} as rules
    on {{ same_values('items', 'rules', ['nature_code', 'origin_code', 'client_type', 'modality_code']) }}
        and marked.marks = rules.marks
left join {{ ref('stg_ratings__rows') }} as by_ipoc on items.ipoc = by_ipoc.ipoc
left join {{ ref('stg_ratings__rows') }} as by_contract
    on items.borrower_id = by_contract.borrower_id and items.contract_id = by_contract.contract_id
left join {{ ref('stg_ratings__rows') }} as by_borrower
    on items.borrower_id = by_borrower.borrower_id and by_borrower.contract_id is null
