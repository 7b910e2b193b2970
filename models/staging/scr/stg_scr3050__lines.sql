-- Thousands become reais. An element that details a modality counts only where the modality's own is absent,
-- but card modalities that were merged into another in November 2018 are added to it. An element that the seeds do not
-- know goes to its cell's Outros.

with elements as (
    select
        lines.*,
        days.institution,
        case lines.resources when 'crdLivre' then 'free' else 'earmarked' end
        || case lines.person when 'pesFisica' then '_pf' else '_pj' end as segment,
        coalesce(details.modality, lines.element) as modality,
        coalesce(details.is_added, true) as is_added
    from {{ landed('scr3050', 'lines') }} as lines
    inner join {{ ref('stg_scr3050__days') }} as days
        on lines.document_id = days.document_id and lines.reference_date = days.reference_date and days.is_current
    left join {{ ref('scr3050_details') }} as details on lines.element = details.element
),

modalities as (
    select * from {{ ref('modalities') }}
)

select
    elements.file_name,
    elements.line,
    elements.institution,
    elements.reference_date,
    {{ month_of('elements.reference_date') }} as reference_month,
    elements.periodicity,
    elements.element,
    coalesce(known.modality_key, outros.modality_key) as modality_key,
    known.modality_key is not null as is_known_element,
    elements.credit_line,
    elements.txmedjuros as interest_pct_aa,
    elements.txmedencfiscais as fiscal_pct_aa,
    elements.txmedencoperacionais as operational_pct_aa,
    elements.przdecmedconcessoes as term_days,
    1000 * elements.vlrconcessoes as granted_brl,
    1000 * elements.sldcarativa as balance_brl,
    1000 * elements.sldcarmaior90 as past_due_90_brl
from elements
left join modalities as known on elements.segment = known.segment and elements.modality = known.modality
inner join modalities as outros on elements.segment = outros.segment and outros.proxy_modality_key is not null
qualify elements.is_added or not bool_or(elements.element = elements.modality) over (
        partition by
            elements.institution, elements.reference_date, elements.periodicity,
            elements.segment, elements.modality, elements.credit_line
    )
