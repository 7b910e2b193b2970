-- A tape without a portfolio column is named after its file, and without an obligor column each row is an obligor.
-- A row is repeated for each sector that it has a weight in. What no sector takes is specific risk, as is a sector of
-- that name. A tape without sector columns is one common sector. A loan that two files repeat counts once.

{{ config(materialized='view') }}

with weights as (
    select
        document_id,
        sheet,
        line,
        list_append(list(sector), 'specific') as sectors,
        list_append(list(sector_weight), greatest(0, 1 - sum(sector_weight))) as shares
    from {{ landed('portfolios', 'weights') }}
    where sector not in ('specific', 'especifico')
    group by all
),

named as (
    select * replace (coalesce(portfolio, {{ file_stem('file_name') }}) as portfolio)
    from {{ landed('portfolios', 'loans') }}
),

kept as (
    select named.* from named
    anti join {{ ref('stg_portfolios__repeats') }} as repeats
        on {{ same_values('named', 'repeats', ['document_id', 'portfolio', 'obligor', 'contract']) }}
),

loans as (
    select
        * exclude (obligor, rating, sector, contract),
        obligor is not null as is_named,
        coalesce(obligor, {{ place_in_file() }}) as obligor,
        upper(rating) as rating,
        case
            when not has_sectors then 'common'
            when sector is null or sector = 'especifico' then 'specific'
            else sector
        end as sector
    from kept
),

parts as (
    select
        document_id,
        sheet,
        line,
        unnest(sectors) as sector,
        unnest(shares) as sector_weight
    from weights
)

select
    loans.* exclude (loans.sector, loans.has_sectors),
    coalesce(parts.sector, loans.sector) as sector,
    coalesce(parts.sector_weight, 1) as sector_weight
from loans
left join parts
    on loans.document_id = parts.document_id and loans.line = parts.line
        and loans.sheet is not distinct from parts.sheet
where coalesce(parts.sector_weight, 1) > 1e-12
