-- Ours. IRPJ and CSLL fall on what remains after every cost and JCP, if positive. A lender is taxed on its whole book,
-- so a cell's loss lowers the tax of the cells that make a profit, in proportion, and segments still add up.

with results as (
    select
        *,
        interest_brl - iof_brl - funding_brl - default_cost_brl - administrative_brl - fgc_brl - pis_brl - cofins_brl
        - coalesce(cbs_ibs_brl, 0) - jcp_brl as result_brl,
        {{ not_below_zero('result_brl') }} as profit_brl
    from {{ ref('int_decomposition__costs') }}
),

cells as (
    select
        results.year,
        results.method,
        results.institution,
        parts.segment,
        {{ strict_sum('results.profit_brl') }} as profit_brl
    from results
    inner join {{ ref('int_decomposition__segment_parts') }} as parts on results.segment = parts.part
    where results.is_additive
    group by all
),

reliefs as (
    select
        results.year,
        results.method,
        results.institution,
        coalesce(results.profit_brl / nullif(cells.profit_brl, 0), 1) as taxed_share
    from results
    inner join cells on {{ same_values('results', 'cells', ['year', 'method', 'institution', 'segment']) }}
    where results.segment = 'total' and cells.profit_brl is not null
)

select
    results.year,
    results.method,
    results.institution,
    results.segment,
    results.result_brl,
    coalesce(cells.profit_brl * reliefs.taxed_share, results.profit_brl) as taxable_brl,
    taxable_brl * results.irpj_pct / 100 as irpj_brl,
    {% for end in ['low', 'high'] %}
        -- What taxes would change by if default cost were at its {{ end }} end.
        {{ tax_shift('results', 'results.default_cost_brl - results.default_' ~ end ~ '_brl', 'results.result_brl') }}
            as tax_shift_{{ end }}_brl,
    {% endfor %}
    taxable_brl * results.csll_pct / 100 as csll_brl
from results
left join reliefs on {{ same_values('results', 'reliefs', ['year', 'method', 'institution']) }}
left join cells
    on {{ same_values('results', 'cells', ['year', 'method', 'institution', 'segment']) }} and results.is_additive
