-- The index that was expected at concession, over the loan's term. Nota Técnica 45, section 4.6. A price index is
-- DI x Pré net of its real coupon. Ours, without a curve: the twelve months to concession. TJLP is its rate in force,
-- and TLP is its real rate, times that year's factor, on expected IPCA.

with curves as (
    select * from {{ ref('int_icc__term_curves') }}
),

series as (
    select * from {{ ref('int_series__indices') }}
),

expected as (
    select
        lines.*,
        swap.rate_pct_aa as swap_pct_aa,
        case
            when kinds.is_coupon then 100 * ((100 + swap.rate_pct_aa) / (100 + own.rate_pct_aa) - 1)
            else own.rate_pct_aa
        end as curve_pct_aa,
        case when lines.index_name = 'tjlp' then series.index_pct_aa else series.trailing_pct_aa end as series_pct_aa,
        case when lines.index_name = 'tlp' then tlp.index_pct_aa * law.tlp_factor else 0 end as real_pct_aa
    from {{ ref('int_icc__line_terms') }} as lines
    left join {{ ref('index_curves') }} as kinds on lines.index_name = kinds.index_name
    left join curves as swap
        on {{ same_values('lines', 'swap', ['pricing_month', 'term_days']) }} and swap.curve_code = 'PRE'
    left join curves as own
        on {{ same_values('lines', 'own', ['pricing_month', 'term_days']) }} and kinds.curve_code = own.curve_code
    left join series
        on lines.pricing_month = series.reference_month and replace(lines.index_name, 'tlp', 'ipca') = series.index_name
    left join series as tlp on lines.pricing_month = tlp.reference_month and tlp.index_name = 'tlp_real'
    left join {{ ref('int_series__statutory_rates') }} as law on lines.pricing_month = law.reference_month
)

select
    pricing_month,
    credit_line,
    index_name,
    term_days,
    swap_pct_aa,
    {{ compound('real_pct_aa', 'coalesce(curve_pct_aa, series_pct_aa)') }} as index_pct_aa,
    case
        when index_pct_aa is null then null
        when curve_pct_aa is not null then 'curve'
        when index_name = 'tjlp' then 'rate_in_force'
        else 'trailing_year'
    end as index_basis
from expected
