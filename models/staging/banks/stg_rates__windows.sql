-- A window that several files hold counts once, from the first file by name. A code is a modality and a credit line.

select
    windows.file_name,
    windows.line,
    windows.starts_on,
    windows.ends_on,
    windows.segment_code,
    windows.rate_code,
    windows.institution,
    windows.name,
    modalities.modality_key,
    lines.credit_line,
    lines.leaves_out_index,
    windows.rate_pct_aa
from {{ landed('rates', 'rows') }} as windows
left join {{ ref('rate_modalities') }} as modalities
    on windows.segment_code = modalities.segment_code and floor(windows.rate_code / 1000) = modalities.modality_code
left join {{ ref('rate_lines') }} as lines on windows.rate_code % 1000 = lines.line_code
qualify row_number() over (
        partition by windows.starts_on, windows.ends_on, windows.segment_code, windows.rate_code, windows.institution
        order by windows.file_name, windows.position
    ) = 1
