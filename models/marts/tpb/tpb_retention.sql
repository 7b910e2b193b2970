-- Of one calendar quarter's prime borrowers, the share that borrows as prime again in the next. Estudo Especial 40,
-- chart 4. Only pairs of quarters with all six months' 3040s are shown.

with quarters as (
    select
        cast(date_trunc('quarter', reference_month) as date) as quarter_start,
        {{ all_flags('flags') }} as flags
    from {{ ref('int_tpb__months') }}
    group by quarter_start
    having count(*) = 3
),

borrowers as (
    select distinct
        cast(date_trunc('quarter', reference_month) as date) as quarter_start,
        borrower_id
    from {{ ref('int_tpb__fenced') }}
    where criterion = 'selected'
),

figures as (
    select
        quarters.quarter_start,
        count(*) as previous_borrowers,
        count(kept.borrower_id) as kept_borrowers,
        kept_borrowers / previous_borrowers as kept_share,
        {{ is_synthetic() }} as is_synthetic,
        concat_ws(', ', previous.flags, quarters.flags) as flags
    from quarters
    inner join quarters as previous on quarters.quarter_start = {{ add_months('previous.quarter_start', 3) }}
    inner join borrowers on previous.quarter_start = borrowers.quarter_start
    left join borrowers as kept
        on quarters.quarter_start = kept.quarter_start and borrowers.borrower_id = kept.borrower_id
    group by quarters.quarter_start, previous.flags, quarters.flags
)

{{ with_quality('figures') }}
