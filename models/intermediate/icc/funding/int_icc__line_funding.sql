-- What funds each credit line, fixed in the month of concession: the swap, the savings yield, TJLP, TLP, or Libor plus
-- the dollar x Pré rate. Nota Técnica 45, sections 2.1 and 3.3, and BCB's glossary.

with indices as (
    select * from {{ ref('int_icc__indices') }}
)

select
    terms.*,
    case terms.funding_source
        when 'swap' then swap.rate_pct_aa
        when 'foreign'
            then own.index_pct_aa + case when terms.adds_exchange_variation then dollar.index_pct_aa else 0 end
        else own.index_pct_aa
    end as funding_pct_aa
from {{ ref('int_icc__funding_terms') }} as terms
left join {{ ref('int_icc__swap_funding') }} as swap
    on terms.safra_month = swap.safra_month and terms.term_days = swap.term_days
left join indices as own
    on terms.safra_month = own.reference_month
        and own.index_name = replace(terms.funding_source, 'foreign', 'foreign_rate')
left join indices as dollar on terms.safra_month = dollar.reference_month and dollar.index_name = 'dollar'
