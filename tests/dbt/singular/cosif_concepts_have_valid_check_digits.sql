-- Weights 3, 7 and 1 from the right. Readers apply the same rule to every account in a file.

{{ config(group='accounts') }}

select term
from {{ ref('int_accounts__terms') }}
where
    basis != 'ifdata'
    and (cast(term[-1] as integer) + list_sum([
        cast(term[-1 - place] as integer) * ([3, 7, 1])[(place - 1) % 3 + 1] for place in range(1, length(term))
    ])) % 10 != 0
