-- What a real of each month is worth at the prices of the last month that has an IPCA. A month before a gap in that
-- series has no such figure.

with inflation as (
    select
        reference_month,
        1 + {{ monthly('index_pct_aa') }} / 100 as factor,
        max(reference_month) over () as price_month
    from {{ ref('int_series__indices') }}
    where index_name = 'ipca'
)

select
    reference_month,
    price_month,
    product(factor) over since / factor as deflator
from inflation
window since as (order by reference_month desc)
qualify count(*) over since = date_diff('month', reference_month, price_month) + 1
