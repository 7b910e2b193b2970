-- Stands in for icc_decomposition, with no rows.

select
    0 as year,
    '' as method,
    '' as institution,
    '' as segment,
    '' as component,
    0e0 as value_pp,
    '' as flags,
    false as is_part_year
where false
