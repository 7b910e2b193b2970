-- What each part of a 3040's operation needs to be given a pd, an lgd and a price: its modality, its rating or stage,
-- its provision, and the lender's own figures for it in ratings/, of which the narrowest wins. A problem asset, or a
-- loan in stage 3, is in default whole whatever its rating, like one over 90 days late. Borrowers of one economic
-- group are one borrower.

{{ config(materialized='view', tags=['operation_grain']) }}

select
    items.reference_month,
    items.institution,
    items.document_id,
    items.position,
    items.part,
    items.loan_key,
    items.kind,
    items.reason,
    items.operations,
    items.filed_brl,
    items.exposure_brl,
    case when items.kind = 'loans' then coalesce(products.modality_key, 'unclassified') else items.kind end
        as modality_key,
    coalesce('group ' || items.group_id, items.borrower_id, items.document_id || '/' || cast(items.position as string))
        as borrower,
    coalesce(by_ipoc.rating, by_contract.rating, by_borrower.rating, {{ scale_key('items') }}) as rating,
    coalesce(by_ipoc.pd, by_contract.pd, by_borrower.pd) as own_pd,
    coalesce(by_ipoc.lgd, by_contract.lgd, by_borrower.lgd) as own_lgd,
    case
        when not coalesce(by_ipoc.is_undated, by_contract.is_undated, by_borrower.is_undated)
            then concat_ws(
                    ' ', coalesce(by_ipoc.rating, by_contract.rating, by_borrower.rating),
                    cast(coalesce(by_ipoc.pd, by_contract.pd, by_borrower.pd) as string)
                )
    end as dated_grade,
    coalesce(items.rating, '') as filed_rating,
    case when items.is_problem_asset then 3 else coalesce(items.stage, 0) end as stage,
    case when year(items.reference_month) >= 2025 then coalesce(items.carteira, 'C5') else '' end as carteira,
    items.days_late,
    coalesce(items.provision_brl / nullif(
        coalesce(items.drawn_brl * items.drawn_factor, 0) + coalesce(items.undrawn_brl * items.undrawn_factor, 0), 0
    ), 0) as provision_share,
    case
        when items.is_problem_asset or items.stage = 3 then 1
        when items.overdue_brl > 0 then items.overdue_brl / items.drawn_brl
        else 0
    end as defaulted_share,
    case when items.overdue_brl > 0 then items.overdue_brl / items.drawn_brl else 0 end as overdue_share,
    case when items.client_type = 2 then if(items.client_size = 4, 4, 3) end as company_size,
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
from {{ ref('int_risk__scr_parts') }} as items
left join {{ ref('int_scr3040__products') }} as products on {{ is_product_of('items', 'products') }}
{% for name, keys in [
    ('by_ipoc', 'items.ipoc = by_ipoc.ipoc'),
    ('by_contract', 'items.borrower_id = by_contract.borrower_id and items.contract_id = by_contract.contract_id'),
    ('by_borrower', 'items.borrower_id = by_borrower.borrower_id and by_borrower.contract_id is null'),
] %}
    left join {{ ref('int_risk__ratings') }} as {{ name }}
        on {{ same_values('items', name, ['reference_month', 'takes_undated_ratings']) }} and {{ keys }}
{% endfor %}
