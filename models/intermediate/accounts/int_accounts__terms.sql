-- Each way to measure a concept, with how deep a balancete must go to have all of its accounts.

with appendix as (
    select
        *,
        case when account >= '7' then 'flow' else 'stock' end as kind,
        'account' as basis
    from {{ ref('cost_function_accounts') }}
),

terms as (
    select * from {{ ref('cosif_concepts') }}
    union by name
    select
        concept,
        kind,
        basis,
        1988 as chart,
        account as term,
        sign
    from appendix
    union by name
    select
        concept,
        kind,
        basis,
        2025 as chart,
        unnest(string_split(successors, ' ')) as term,
        case when successors >= '8' then -1 else 1 end as sign
    from appendix
)

select
    *,
    count(*) over way as terms,
    max(case when chart is not null then {{ account_level('term') }} end) over way as depth
from terms
window way as (partition by concept, basis, chart)
