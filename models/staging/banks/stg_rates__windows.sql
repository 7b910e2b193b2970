-- A window that several files hold counts once, from the first file by name. A code is a modality and a credit line,
-- and so is a name in the history, which has no codes.

with known as (
    select
        modalities.segment_code,
        1000 * modalities.modality_code + lines.line_code as rate_code,
        replace(modalities.words || lines.words, ' ', '') as modality_words,
        modalities.modality_key,
        lines.credit_line,
        lines.leaves_out_index
    from {{ ref('rate_modalities') }} as modalities
    cross join {{ ref('rate_lines') }} as lines
),

windows as (
    select
        windows.* exclude (windows.rate_code),
        coalesce(windows.rate_code, known.rate_code) as rate_code,
        case when known.rate_code is null then windows.modality end as unknown_modality
    from {{ landed('rates', 'rows') }} as windows
    left join known on windows.segment_code = known.segment_code and windows.modality_words = known.modality_words
)

select
    windows.file_name,
    windows.sheet,
    windows.line,
    windows.starts_on,
    windows.ends_on,
    windows.segment_code,
    windows.rate_code,
    windows.unknown_modality,
    windows.institution,
    windows.name,
    known.modality_key,
    known.credit_line,
    known.leaves_out_index,
    windows.rate_pct_aa
from windows
left join known on windows.segment_code = known.segment_code and windows.rate_code = known.rate_code
qualify row_number() over (
        partition by
            windows.starts_on, windows.ends_on, windows.segment_code, windows.rate_code, windows.unknown_modality,
            windows.institution
        order by windows.file_name, windows.position
    ) = 1
