-- A line in the wrong place still adds up to the profit, so this looks at what treasury is. All banks' treasuries
-- together must not lose more than a tenth of the profit, nor earn a tenth of their assets beyond their funding. A year
-- of a few banks proves nothing.

{{ config(severity='warn') }}

select
    profits.year,
    sum(profits.treasury_result_brl) as treasury_brl
from {{ ref('bank_profit') }} as profits
inner join {{ ref('int_decomposition__statements') }} as statements
    on profits.year = statements.year and profits.bank = statements.institution
        and statements.scope = {{ usual_scope('profits.year') }}
where profits.reported_profit_brl is not null
group by profits.year
having count(*) >= {{ var('cost_function_min_banks') }}
    and treasury_brl not between -abs(sum(profits.reported_profit_brl)) / 10
    and sum(statements.treasury_assets_brl) / 10
