-- Figures that an economist would not believe without an explanation. They stay in their marts as computed.

select
    figures.mart,
    bounds.warning,
    if(regexp_matches(figures.measure, '^(is|has)_'), '', format(
        '{} is {:.4g}, {} {:g}. ',
        figures.measure,
        figures.figure,
        case when figures.figure < bounds.lowest then 'below' else 'above' end,
        case when figures.figure < bounds.lowest then bounds.lowest else bounds.highest end
    )) || bounds.reason || '.' as detail,
    figures.reference_month,
    figures.year,
    figures.method,
    figures.institution,
    figures.subject,
    figures.measure,
    figures.figure,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_audit__figures') }} as figures
inner join {{ ref('result_bounds') }} as bounds on figures.mart = bounds.mart and figures.measure = bounds.measure
where figures.figure < bounds.lowest - 1e-9 or figures.figure > bounds.highest + 1e-9
