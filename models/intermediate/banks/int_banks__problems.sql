-- Rates and loans that could not be placed, and the change in what a bank is.

select
    {{ problem("'rates'", "'unknown_rate_code'",
        "format('{} of segment {} is not in the rate_modalities and rate_lines seeds; its {} rows are left out.', "
        ~ "coalesce(unknown_modality, 'Code ' || rate_code), segment_code, count(*))",
        'min(file_name)', 'arg_min(line, (file_name, line))') }}
from {{ ref('stg_rates__windows') }}
where modality_key is null or credit_line is null
group by rate_code, unknown_modality, segment_code
union all
select
    {{ problem("'ifdata'", "'unknown_credit_group'",
        "ifdata_group || ' is not in the ifdata_groups seed, so it has no benchmark rate.'",
        month='min(reference_month)', amount='max(balance_brl)') }}
from {{ ref('int_banks__books') }}
where ifdata_group not in (select known.ifdata_group from {{ ref('ifdata_groups') }} as known)
group by ifdata_group
union all
select
    {{ problem("'ifdata'", "'conglomerate_basis_changes'",
        "'From here banks are prudential conglomerates, under other codes; do not join their figures to earlier ones.'",
        month="min(reference_month) filter (where conglomerate_basis = 'prudential')") }}
from {{ ref('int_banks__members') }}
having count(distinct conglomerate_basis) > 1
