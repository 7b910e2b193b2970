-- Each portfolio costs a distribution, and each stress one more for every tape's portfolio and every lender. So too
-- many are refused here, before any is computed, at the row that passes the limit.

with named as (
    {% for kind, model in [('portfolio', 'stg_portfolios__loans'), ('stress', 'stg_assumptions__rows')] %}
        select
            '{{ kind }}' as kind,
            min((file_name, line)) as place,
            row_number() over (order by place, {{ kind }}) as ordinal
        from {{ ref(model) }}
        where {{ kind }} is not null
        group by {{ kind }}
        {{ 'union all' if loop.first }}
    {% endfor %}
),

counted as (
    select
        count(*) filter (where kind = 'portfolio')
        + (select count(distinct filings.institution) from {{ ref('stg_scr3040__filings') }} as filings) as books
    from named
)

select
    named.kind,
    max(case
        when named.kind = 'portfolio' and named.ordinal = {{ var('creditrisk_max_portfolios') }} + 1
            then {{ refuse('named.place[1]', 'named.place[2]', gettext(
                'the portfolios pass the limit of {limit} here; check that column, or raise the var {name}',
                limit=var('creditrisk_max_portfolios'), name="'creditrisk_max_portfolios'"
            )) }}
        when named.kind = 'portfolio' then named.ordinal
        when named.ordinal = floor({{ var('creditrisk_max_stressed') }} / nullif(counted.books, 0)) + 1
            then {{ refuse('named.place[1]', 'named.place[2]', gettext(
                'stresses times portfolios pass the limit of {limit} here; give fewer, or raise the var {name}',
                limit=var('creditrisk_max_stressed'), name="'creditrisk_max_stressed'"
            )) }}
        else named.ordinal * counted.books
    end) as distributions,
    if(named.kind = 'portfolio', {{ var('creditrisk_max_portfolios') }}, {{ var('creditrisk_max_stressed') }}) as most
from named
cross join counted
group by named.kind
