-- What funds each credit line, fixed in the month of concession: the swap, the savings yield, TJLP, TLP, or Libor plus
-- the dollar x Pré rate. Nota Técnica 45, sections 2.1 and 3.3, and BCB's glossary. A floating contract is funded at
-- the very index that its rate took. A foreign rate that the user supplies comes before B3's Libor.

with series as (
    select * from {{ ref('int_series__indices') }}
)

select
    lines.* exclude (lines.swap_pct_aa),
    credit_lines.funding_source,
    case credit_lines.funding_source
        when 'swap' then coalesce(case when lines.credit_line = 'flu' then lines.index_pct_aa end, lines.swap_pct_aa)
        when 'savings' then savings.index_pct_aa
        when 'foreign'
            then coalesce(supplied.index_pct_aa, libor.rate_pct_aa)
                + case when lines.index_name is null then 0 else lines.index_pct_aa end
        else lines.index_pct_aa
    end as funding_pct_aa
from {{ ref('int_icc__expected_indices') }} as lines
inner join {{ ref('credit_lines') }} as credit_lines on lines.credit_line = credit_lines.credit_line
left join series as savings on lines.pricing_month = savings.reference_month and savings.index_name = 'savings'
left join series as supplied on lines.pricing_month = supplied.reference_month and supplied.index_name = 'foreign_rate'
left join {{ ref('int_icc__term_curves') }} as libor
    on lines.pricing_month = libor.pricing_month and libor.curve_code = 'LIB'
