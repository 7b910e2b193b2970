-- The day whose law applies to anything undated: the var `as_of`, or else CUSTO_AS_OF or the sample's own day, or else
-- the day of the build.

with chosen as (
    select coalesce(try_cast('{{ var("as_of") }}' as date), custo_fixed_day()) as fixed_day
)

select
    coalesce(fixed_day, current_date) as as_of,
    fixed_day is not null as is_fixed
from chosen
