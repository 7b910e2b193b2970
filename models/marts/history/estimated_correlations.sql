-- Ours. Sectors' volatilities and correlations, where the history's years allow.

select
    sector_a,
    sector_b,
    correlation,
    relative_sd,
    years,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_history__sectors') }}
