-- Ours. The months of interest from a quote's grant to the end of each of its months. On the calendar they are days
-- over 30. Otherwise months are equal, and only a first due date can make one of them longer or shorter, by whole
-- months and days over 30. A contract that cannot exist has a fault, and no times. IOF runs on the real days to the
-- due dates wherever the first one is stated.

with quotes as (
    select
        *,
        date_sub('month', law_date, first_due_date) as whole_months,
        coalesce(
            whole_months + (first_due_date - {{ add_months('law_date', 'whole_months') }}) / 30 - grace_months - 1, 0
        ) as delay_months,
        case
            when grace_months >= term_months then 'grace_too_long'
            when first_due_date <= law_date then 'due_before_grant'
            when first_due_date <= {{ add_months('law_date', 'grace_months') }} then 'due_within_grace'
            when delay_months > 120 then 'due_too_late'
        end as fault
    from {{ ref('int_quotes__loans') }}
)

select
    quote,
    fault,
    delay_months,
    coalesce(day_count, 'months') != 'calendar' and delay_months = 0 as is_even,
    case
        when fault is not null then null
        when day_count = 'calendar' then {{ each_month('(' ~ due_date('t') ~ ' - law_date) / 30') }}
        else {{ each_month('t + if(t > grace_months, delay_months, 0)') }}
    end as times,
    case when first_due_date is not null then {{ each_month(due_date('t') ~ ' - law_date') }} end as iof_days
from quotes
