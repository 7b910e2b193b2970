-- Estudo Especial 40, chart 4. The paper's mean for 2012 to 2018 is 82%.

select
    quarter_start,
    100 * kept_share as kept_pct,
    100 * avg(kept_share) over () as mean_pct
from {{ ref('tpb_retention') }}
order by quarter_start
