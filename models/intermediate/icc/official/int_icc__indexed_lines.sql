-- 3050 rates leave out TR, TJLP, TLP, price indices and exchange variation, so the expected index goes on top.
-- Nota Técnica 45, section 4.6.

select
    lines.pricing_month as safra_month,
    lines.institution,
    lines.modality_key,
    lines.credit_line,
    lines.granted_brl,
    lines.balance_brl,
    lines.index_name,
    prices.index_basis,
    case when lines.index_name is null then 0 else prices.index_pct_aa end as added_pct_aa,
    {{ compound('lines.rate_pct_aa', 'added_pct_aa') }} as rate_pct_aa,
    {{ compound('lines.rate_pct_aa - lines.fiscal_pct_aa', 'added_pct_aa') }} as rate_without_iof_pct_aa,
    prices.funding_source,
    prices.funding_pct_aa
from {{ ref('int_icc__official_lines') }} as lines
left join {{ ref('int_icc__line_funding') }} as prices on {{ same_pricing('lines', 'prices') }}
