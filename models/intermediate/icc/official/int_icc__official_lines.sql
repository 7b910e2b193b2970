-- The 3050 lines that have a rate, with the index that the rate leaves out and the mean term of their concessions.
-- Floating lines already hold the swap rate (Nota Técnica 45, note 12), and an ACC bears no exchange variation.

select
    lines.reference_month as pricing_month,
    lines.institution,
    lines.modality_key,
    lines.credit_line,
    case when lines.credit_line != 'vc' or modalities.adds_exchange_variation then credit_lines.index_name end
        as index_name,
    {{ pricing_term('lines.term_days', 'modalities.is_revolving') }} as term_days,
    lines.granted_brl,
    lines.balance_brl,
    lines.rate_pct_aa,
    lines.fiscal_pct_aa
from {{ ref('int_icc__line_months') }} as lines
inner join {{ ref('credit_lines') }} as credit_lines on lines.credit_line = credit_lines.credit_line
inner join {{ ref('modalities') }} as modalities on lines.modality_key = modalities.modality_key
where credit_lines.has_rate and lines.rate_pct_aa is not null and modalities.proxy_modality_key is null
