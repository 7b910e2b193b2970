-- Money goes to R$ million, SGS's own unit for credit, since the press workbook prints some codes in billions. A series
-- `reaches` its last date in a file. The file's edition is the month that most of its rows reach.

with observations as (
    select
        *,
        max(observed_on) over (partition by document_id, sgs_code) as reaches,
        case unit when 'brl_billion' then 1e3 when 'brl_thousand' then 1e-3 else 1e0 end as scale
    from {{ landed('sgs', 'observations') }}
)

select
    file_name,
    document_id,
    sheet,
    line,
    sgs_code,
    observed_on,
    value * scale as value,
    power(10, -decimals) * scale as resolution,
    reaches,
    {{ month_of('quantile_disc(reaches, 0.5) over (partition by document_id)') }} as edition_month
from observations
