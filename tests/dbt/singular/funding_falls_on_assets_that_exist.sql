-- Over all banks, loans and treasury bear most of the funding expense and not more than the whole, since the rest of a
-- bank's assets is small. Repos or reserves that were counted twice, or not at all, would break this.

{{ config(severity='warn') }}

select
    year,
    scope,
    {{ weighted_mean('credit_funding_share + treasury_funding_share', 'adjusted_assets_brl') }} as share
from {{ ref('int_decomposition__statements') }}
where scope != 'individual'
group by year, scope
having count(credit_funding_share + treasury_funding_share) >= {{ var('cost_function_min_banks') }}
    and share not between 0.6 and 1.000001
