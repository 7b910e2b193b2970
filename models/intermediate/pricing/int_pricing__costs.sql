-- Ours. A modality pays the administrative cost and earns the fees that pricing/ gives it. What remains of the
-- portfolio's amounts is shared by balance among the other modalities, or among all if there are none. A percentage
-- applies to each modality without its own. Rows that give one modality under two names are refused.

with parts as (
    select
        portfolio,
        modality_key,
        sum(performing_brl) as performing_brl
    from {{ ref('int_risk__exposures') }}
    where performing_brl > 0
    group by all
),

typed as (
    select
        parts.*,
        case
            when row_number() over same > 1 then {{ refuse_second('parts.modality_key', 'given') }}
            else given.modality
        end as typed_modality,
        {% for name in ['admin_cost', 'fees'] %}
            coalesce(
                given.{{ name }}_brl * parts.performing_brl
                / sum(parts.performing_brl) over (partition by parts.portfolio, given.modality),
                given.{{ name }}_pct_aa / 100 * parts.performing_brl
            ) as own_{{ name }}_brl,
        {% endfor %}
        given.funding_pct_aa
    from parts
    inner join {{ ref('int_pricing__assumptions') }} as books on parts.portfolio = books.portfolio
    left join {{ ref('stg_pricing__assumptions') }} as given
        on {{ priced_as('books') }} = given.portfolio
            and {{ names_modality('given.modality', 'parts.modality_key') }}
    window same as (partition by parts.portfolio, parts.modality_key order by given.file_name, given.sheet, given.line)
)

select
    typed.portfolio,
    typed.modality_key,
    typed.performing_brl,
    typed.typed_modality,
    {% for name in ['admin_cost', 'fees'] %}
        {% set open_brl = 'if(typed.own_' ~ name ~ '_brl is null, typed.performing_brl, 0)' %}
        coalesce(typed.own_{{ name }}_brl, 0) + coalesce(
            {{ not_below_zero('books.' ~ name ~ '_brl - coalesce(sum(typed.own_' ~ name ~ '_brl) over book, 0)') }}
            * coalesce(
                {{ open_brl }} / nullif(sum({{ open_brl }}) over book, 0),
                typed.performing_brl / sum(typed.performing_brl) over book
            ),
            books.{{ name }}_pct_aa / 100 * {{ open_brl }},
            0
        ) as {{ name }}_brl,
    {% endfor %}
    coalesce(typed.funding_pct_aa, case when books.funding_basis = 'user' then books.funding_pct_aa end)
        as funding_pct_aa
from typed
inner join {{ ref('int_pricing__assumptions') }} as books on typed.portfolio = books.portfolio
window book as (partition by typed.portfolio)
