-- Ours. The faults of the filings that put a month's ICC in doubt: those that touch `flag_min_share` of its balance. So
-- one loan without a rate does not flag a large lender, and one small lender does not flag `all`. The official method
-- takes only dates, modalities and balances from the 3040.

{% set of_weights = ['impossible_date', 'sent_to_outros', 'repeated_operation'] %}
{% set of_a_month = of_weights + [
    'unknown_code', 'impossible_rate', 'missing_index', 'vanished_loans', 'missing_week', 'missing_monthly_block',
    'open_month', 'balances_differ',
] %}

with books as (
    select * from {{ ref('int_icc__segment_rates') }}
    where segment = 'total'
),

faults as (
    select
        reference_month,
        unnest([
            case when source = 'scr3040' then 'contract' end,
            case when source = 'scr3050' or code in {{ of_weights }} then 'official' end
        ]) as method,
        institution,
        code,
        amount_brl
    from {{ ref('int_icc__notices') }}
    where code in {{ of_a_month }}
    union all
    select
        books.reference_month,
        books.method,
        books.institution,
        'missing_month' as code,
        books.balance_brl as amount_brl
    from books
    inner join {{ ref('int_icc__weight_months') }} as months
        on books.reference_month = months.reference_month and books.institution = months.institution
    where books.method = 'official' and months.weights_basis = 'nearest_month'
),

sums as (
    select
        reference_month,
        method,
        {{ lender_or_all('institution') }} as institution,
        code,
        sum(amount_brl) as amount_brl
    from faults
    group by reference_month, method, code, rollup(institution)
)

select
    books.reference_month,
    books.method,
    books.institution,
    string_agg(sums.code, ', ' order by sums.code) as flags
from books
inner join sums on {{ same_values('books', 'sums', ['reference_month', 'method', 'institution']) }}
where sums.amount_brl >= {{ var('flag_min_share') }} * books.balance_brl
group by all
