-- Ours: a month's rate is the mean of the windows whose middle is in it. A zero means no such loan was made. A rate
-- beyond its bound in result_bounds is shown, and enters no mean.

select
    {{ month_of('starts_on + cast((ends_on - starts_on) / 2 as integer)') }} as reference_month,
    institution,
    modality_key,
    credit_line,
    leaves_out_index,
    avg(rate_pct_aa) as rate_pct_aa,
    count(*) as windows,
    avg(rate_pct_aa) between 0 and coalesce((
        select max(bounds.highest) from {{ ref('result_bounds') }} as bounds
        where bounds.mart = 'bank_rates'
    ), 1e9) as is_believable
from {{ ref('stg_rates__windows') }}
where rate_pct_aa != 0 and modality_key is not null and credit_line is not null
group by all
