-- What was wrong in the inputs and where: every topic's notices, in the words of the catalogue.

with notices as (
    {% for topic in ['audit', 'curves', 'accounts', 'icc', 'tpb', 'banks', 'costs', 'risk', 'pricing', 'quotes'] %}
        select * from {{ ref('int_' ~ topic ~ '__notices') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

problems as (
    select
        notices.source,
        notices.code as problem,
        if(catalogue.is_resolved, 'resolved', 'warning') as severity,
        notices.file_name,
        notices.line,
        notices.institution,
        notices.reference_month,
        notices.amount_brl,
        {{ worded('wordings.detail', 'notices.parameters', 'en') }} as detail,
        {{ is_synthetic() }} as is_synthetic,
        {{ worded('wordings.detail_pt', 'notices.parameters', 'pt') }} as detail_pt,
        notices.sheet
    from notices
    left join {{ ref('notice_catalogue') }} as catalogue on notices.code = catalogue.code
    left join {{ ref('notice_wordings') }} as wordings
        on notices.code = wordings.code and notices.wording = wordings.wording
)

{{ each_once('problems') }}
