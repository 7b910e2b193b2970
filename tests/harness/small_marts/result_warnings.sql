-- Stands in for result_warnings, with no rows.

select
    '' as mart,
    '' as warning
where false
