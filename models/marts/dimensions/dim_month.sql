-- Every month from the first to the last of the ICC, its safras and the TPB.

with months as (
    select reference_month from {{ ref('icc') }}
    union
    select safra_month as reference_month from {{ ref('icc_by_safra') }}
    union
    select reference_month from {{ ref('int_tpb__months') }}
),

span as (
    select
        cast(unnest(generate_series(min(reference_month), max(reference_month), interval 1 month)) as date)
            as first_day
    from months
)

select
    first_day as reference_month,
    cast(year(first_day) as integer) as year,
    cast(quarter(first_day) as integer) as quarter,
    string_split('jan fev mar abr mai jun jul ago set out nov dez', ' ')[month(first_day)] || '/' || year(first_day)
        as name_pt,
    strftime(first_day, '%b %Y') as name_en,
    {{ is_synthetic() }} as is_synthetic
from span
