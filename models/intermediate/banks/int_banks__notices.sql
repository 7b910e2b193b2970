-- Rates and loans that could not be placed, and the change in what a bank is.

with notices as (
    select
        {{ notice("'rates'", "'unknown_rate_code'",
            {'modality': 'coalesce(unknown_modality, rate_code::varchar)', 'segment': 'segment_code', 'rows': 'count(*)'},
            'min(file_name)', 'arg_min(line, (file_name, line))', sheet='arg_min_null(sheet, (file_name, line))',
            wording="if(unknown_modality is null, 'code', 'usual')") }}
    from {{ ref('stg_rates__windows') }}
    where modality_key is null or credit_line is null
    group by rate_code, unknown_modality, segment_code
    union all
    select
        {{ notice("'ifdata'", "'unknown_credit_group'", {'group': 'ifdata_group'},
            month='min(reference_month)', amount='max(balance_brl)') }}
    from {{ ref('int_banks__books') }}
    where ifdata_group not in (select known.ifdata_group from {{ ref('ifdata_groups') }} as known)
    group by ifdata_group
    union all
    select
        {{ notice("'ifdata'", "'conglomerate_basis_changes'",
            month="min(reference_month) filter (where conglomerate_basis = 'prudential')") }}
    from {{ ref('int_lenders__members') }}
    having count(distinct conglomerate_basis) > 1
)

{{ each_once('notices') }}
