-- Each what-if's changes in each segment. The what-ifs are the seed's and the user's, which replace any of the same
-- name. A row holds for its segment and all those inside it, and of two rows that give one change, the narrower wins.
-- Two that are as wide, such as pf and free, may not disagree where they meet. `is_mixed` marks a segment of which some
-- row changes only a part.

{% set changes = [
    'funding_change_pp', 'default_change_pct', 'default_as_in_year', 'admin_change_pct', 'iof_change_pct',
    'pis_cofins_change_pp', 'income_tax_change_pp', 'taxes_as_in_year',
] %}

with typed as (
    select * from {{ ref('stg_assumptions__rows') }}
    where kind = 'what_if'
),

given as (
    select
        *,
        false as is_seeded
    from typed
    union all by name
    select
        * rename (scenario as what_if),
        true as is_seeded
    from {{ ref('what_if_scenarios') }}
    where scenario not in (select typed.what_if from typed)
),

segments as (
    select
        segment,
        string_split(cells, ' ') as cells
    from {{ ref('segments') }}
),

pairs as (
    select
        given.* exclude (given.segment),
        segments.segment,
        len(scopes.cells) as width,
        list_has_all(scopes.cells, segments.cells) as is_inside,
        list_has_any(scopes.cells, segments.cells) as is_touched
    from given
    inner join segments as scopes on coalesce(given.segment, 'total') = scopes.segment
    cross join segments
),

chosen as (
    select
        what_if,
        segment,
        {% for name in changes %}
            arg_min({{ name }}, width) filter (where is_inside) as {{ name }},
        {% endfor %}
        bool_and(is_seeded) as is_seeded,
        bool_or(is_touched and not is_inside) as is_mixed
    from pairs
    group by what_if, segment
),

clashes as (
    select
        what_if,
        arg_max(file_name, line) as file_name,
        max(line) as line
    from pairs
    where is_inside
    group by what_if, segment, width
    having greatest(
            {% for name in changes %}
                count(distinct {{ name }}),
            {% endfor %}
            0
        ) > 1
)

select * from chosen
where not exists (
        select clashes.what_if from clashes
        where {{ refuse('clashes.file_name', 'clashes.line', gettext(
            'two segments of the what-if {name} overlap and disagree; give a row for each cell', name='clashes.what_if'
        )) }}
    )
