-- The accounts or IF.data columns that add up to each concept, by source and chart of accounts. `depth` is the level of
-- detail that a balancete needs to have them all, and `terms` is how many of them are required.

with appendix as (
    select
        *,
        case when account >= '7' then 'flow' else 'stock' end as kind,
        'account' as basis,
        false as is_optional
    from {{ ref('cost_function_accounts') }}
),

terms as (
    select * replace (unnest(case when chart is null then [1988, 2025] else [chart] end) as chart)
    from {{ ref('cosif_concepts') }}
    union by name
    select
        concept,
        kind,
        basis,
        1988 as chart,
        account as term,
        sign,
        is_optional
    from appendix
    union by name
    select
        concept,
        kind,
        basis,
        2025 as chart,
        unnest(string_split(successors, ' ')) as term,
        case when successors >= '8' then -1 else 1 end as sign,
        is_optional
    from appendix
)

select
    *,
    count(*) filter (where not is_optional) over way as terms,
    max(case when basis != 'ifdata' then {{ account_level('term') }} end) over way as depth
from terms
window way as (partition by concept, basis, chart)
