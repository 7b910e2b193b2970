-- What the readers did or doubt in a typed table: rows that they left out, names that they replaced, and readings
-- that deserve a look.

with remarks as (
    select
        source,
        file_name,
        unnest(from_json(
            remarks, '[{"code": "text", "wording": "text", "sheet": "text", "line": "bigint", "title": "text"}]'
        )) as remark
    from {{ ref('stg_inputs__documents') }}
    where not is_duplicate
)

select distinct
    {% for name in ['code', 'wording', 'sheet', 'line', 'title'] %}
        remark['{{ name }}'] as {{ name }},
    {% endfor %}
    source,
    file_name
from remarks
