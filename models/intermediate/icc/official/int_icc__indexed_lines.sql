-- 3050 rates leave out TR, TJLP, TLP, price indices and exchange variation, so the month's index goes on top.
-- Nota Técnica 45, section 4.6. Floating lines already hold the swap rate.

with lines as (
    select
        lines.*,
        case
            when lines.credit_line != 'vc' or modalities.adds_exchange_variation then credit_lines.index_name
        end as index_name
    from {{ ref('int_icc__line_months') }} as lines
    inner join {{ ref('credit_lines') }} as credit_lines on lines.credit_line = credit_lines.credit_line
    inner join {{ ref('modalities') }} as modalities on lines.modality_key = modalities.modality_key
    where credit_lines.has_rate and lines.rate_pct_aa is not null and modalities.proxy_modality_key is null
)

select
    lines.reference_month as safra_month,
    lines.institution,
    lines.modality_key,
    lines.credit_line,
    lines.term_days,
    lines.granted_brl,
    lines.balance_brl,
    lines.index_name,
    case when lines.index_name is null then 0 else indices.index_pct_aa end as added_pct_aa,
    {{ compound('lines.rate_pct_aa', 'added_pct_aa') }} as rate_pct_aa,
    {{ compound('lines.rate_pct_aa - lines.fiscal_pct_aa', 'added_pct_aa') }} as rate_without_iof_pct_aa
from lines
left join {{ ref('int_icc__indices') }} as indices
    on lines.index_name = indices.index_name and lines.reference_month = indices.reference_month
