-- Money goes to R$ million, SGS's own unit for credit, since the press workbook prints some codes in billions.

with observations as (
    select
        *,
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
    max(observed_on) over (partition by document_id, sgs_code) as reaches
from observations
