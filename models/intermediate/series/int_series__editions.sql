-- What each edition said of each month of the credit series, and by how much it revised the edition before it. An
-- edition is named by the last month that it has of the series. A difference that rounding explains is no revision.

with codes as (
    select unnest([sgs_icc_code, sgs_balance_code, sgs_arrears_code]) as sgs_code from {{ ref('segments') }}
    union
    select unnest([sgs_balance_code, sgs_rate_code]) as sgs_code from {{ ref('modality_series') }}
),

editions as (
    select * from {{ ref('stg_sgs__observations') }}
    where sgs_code in (select codes.sgs_code from codes)
    qualify row_number() over (
            partition by sgs_code, {{ month_of('observed_on') }}, {{ month_of('reaches') }}
            order by {{ best_edition_first() }}
        ) = 1
),

paired as (
    select
        sgs_code,
        {{ month_of('observed_on') }} as reference_month,
        {{ month_of('reaches') }} as edition_month,
        value,
        resolution,
        file_name,
        lag({{ month_of('reaches') }}) over history as earlier_edition_month,
        lag(value) over history as earlier_value,
        lag(resolution) over history as earlier_resolution,
        lead(reaches) over history is null as is_latest
    from editions
    window history as (partition by sgs_code, {{ month_of('observed_on') }} order by reaches)
)

select
    * exclude (earlier_value, earlier_resolution),
    case
        when {{ is_revised('value', 'resolution', 'earlier_value', 'earlier_resolution') }}
            then round(value - earlier_value, 9)
        when earlier_value is not null then 0
    end as revision
from paired
