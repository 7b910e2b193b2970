-- The months that each input covers, under the names that the mart_inputs seed uses.

with codes as (
    select
        unnest(['modality balances', 'modality concessions', 'modality rates']) as input_name,
        unnest([sgs_balance_code, sgs_concessions_code, sgs_rate_code]) as sgs_code
    from {{ ref('modality_series') }}
    union all
    select
        unnest(['ICC', 'ICC spread', 'new-loan rates', 'new-loan spreads', 'arrears']) as input_name,
        unnest([sgs_icc_code, sgs_icc_spread_code, sgs_rate_code, sgs_spread_code, sgs_arrears_code]) as sgs_code
    from {{ ref('segments') }}
    union all
    select
        index_name as input_name,
        sgs_code
    from {{ ref('index_series') }}
),

months as (
    select
        'sgs: ' || codes.input_name as input_name,
        codes.sgs_code,
        series.reference_month
    from codes
    left join {{ ref('int_series__months') }} as series on codes.sgs_code = series.sgs_code
    union all
    select
        source as input_name,
        null as sgs_code,
        {{ month_of('reference_date') }} as reference_month
    from {{ ref('int_audit__documents') }}
    where status = 'read'
)

select
    input_name,
    count(reference_month) > 0 or count(sgs_code) = 0 as is_present,
    min(reference_month) as first_month,
    max(reference_month) as last_month,
    string_agg(distinct cast(sgs_code as varchar), ' ' order by cast(sgs_code as varchar)) filter (
        where reference_month is null
    ) as missing_sgs_codes
from months
group by input_name
