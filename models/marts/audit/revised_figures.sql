-- The figures that BCB's latest edition moved by more than `revision_notice_pp`. Only the monthly ICC of `published` is
-- BCB's own. The earlier value of the others is what we compute on the series of the edition before.

select
    figure,
    method,
    segment,
    cast(year as integer) as year,
    reference_month,
    earlier_pp,
    value_pp,
    revision_pp,
    earlier_edition_month,
    edition_month,
    {{ is_synthetic() }} as is_synthetic
from {{ ref('int_audit__revisions') }}
