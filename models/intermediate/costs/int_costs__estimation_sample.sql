-- The bank-years that the estimator is given: none when table 1 is used instead.

select
    year,
    institution,
    tvm_brl,
    livre_brl,
    obrig_brl,
    cambio_brl,
    pcap,
    ptrab,
    pope,
    pdep,
    cap_share,
    trab_share,
    ope_share,
    dep_share,
    cost_brl,
    {{ var('cost_function_min_banks') }} as min_banks
from {{ ref('cost_function_panel') }}
where removed_by is null and case '{{ var("cost_function_source") }}'
        when 'estimate' then true
        when 'table_1' then false
        else error('cost_function_source must be estimate or table_1')
    end
