-- The mean term of each safra's credit line, in whole days: of its concessions in `official`, and of the contracts
-- that remain in `contract`. Ours: revolving and open-ended credit is funded at `funding_open_term_days`.

with lines as (
    select
        'official' as method,
        safra_month as reference_month,
        institution,
        modality_key,
        safra_month,
        credit_line,
        term_days
    from {{ ref('int_icc__indexed_lines') }}
    union all
    select
        'contract' as method,
        reference_month,
        institution,
        modality_key,
        safra_month,
        credit_line,
        {{ weighted_mean('term_days', 'balance_brl') }} as term_days
    from {{ ref('int_icc__contract_positions') }}
    where safra_month is not null and rate_pct_am is not null
    group by all
)

select
    lines.method,
    lines.reference_month,
    lines.institution,
    lines.modality_key,
    lines.safra_month,
    lines.credit_line,
    credit_lines.funding_source,
    modalities.adds_exchange_variation,
    cast(case
        when modalities.is_revolving or coalesce(lines.term_days, 0) < 1 then {{ var('funding_open_term_days') }}
        else round(round(lines.term_days, 6))
    end as integer) as term_days
from lines
inner join {{ ref('credit_lines') }} as credit_lines on lines.credit_line = credit_lines.credit_line
inner join {{ ref('modalities') }} as modalities on lines.modality_key = modalities.modality_key
where not modalities.is_interest_free
