-- Figures that should not be quoted without a look: every flag that is more than a note. They stay in their marts as
-- computed. A flag that comes from a bound gives the figure and the bound.

with beyond as (
    select
        figures.*,
        bounds.warning,
        figures.figure < bounds.lowest as is_below,
        format('{:.4g}', figures.figure) as shown,
        format('{:g}', if(is_below, bounds.lowest, bounds.highest)) as bound,
        regexp_matches(figures.measure, '^(is|has)_') as is_flag,
        if(is_flag, '', format('{} is {}, {} {}. ', figures.measure, shown, if(is_below, 'below', 'above'), bound))
        || wordings.detail as detail,
        if(is_flag, '', format(
            '{} é {}, {} de {}. ',
            figures.measure, replace(shown, '.', ','), if(is_below, 'abaixo', 'acima'), replace(bound, '.', ',')
        )) || wordings.detail_pt as detail_pt
    from {{ ref('int_audit__figures') }} as figures
    inner join {{ ref('result_bounds') }} as bounds on figures.mart = bounds.mart and figures.measure = bounds.measure
    left join {{ ref('notice_wordings') }} as wordings
        on bounds.warning = wordings.code and bounds.wording = wordings.wording
    where {{ is_beyond('figures.figure', 'bounds') }}
),

-- A bound's row without a lender or a subject stands for them all.
others as (
    select
        flags.*,
        flags.code as warning,
        'has_' || flags.code as measure,
        1e0 as figure,
        catalogue.message || ' ' || catalogue.advice as detail,
        catalogue.message_pt || ' ' || catalogue.advice_pt as detail_pt
    from {{ ref('int_audit__flags') }} as flags
    inner join {{ ref('notice_catalogue') }} as catalogue on flags.code = catalogue.code
    anti join beyond
        on {{ same_values('flags', 'beyond', ['mart', 'reference_month', 'year', 'method']) }}
            and flags.code = beyond.warning
            and coalesce(flags.institution = beyond.institution, true)
            and coalesce(starts_with(beyond.subject || ', ', flags.subject || ', '), true)
    where catalogue.severity != 'note'
),

warnings as (
    select * from beyond
    union all by name
    select * from others
)

select
    mart,
    warning,
    detail,
    reference_month,
    year,
    method,
    institution,
    subject,
    measure,
    figure,
    {{ is_synthetic() }} as is_synthetic,
    detail_pt
from warnings
