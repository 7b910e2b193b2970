-- The user's assumptions over the seeded ones. Two rows for one portfolio are refused.

select
    case
        when count(*) over (partition by given.portfolio) > 1
            then {{ refuse('given.file_name', 'given.line', "'portfolio ' || given.portfolio || ' is priced twice'") }}
        else given.portfolio
    end as portfolio,
    given.file_name,
    given.line,
    given.admin_cost_brl,
    {% for name in [
        'target_raroc_pct', 'confidence', 'funding_pct_aa', 'opportunity_pct_aa', 'provision_pct', 'pis_pct',
        'cofins_pct', 'irpj_pct', 'csll_pct'
    ] %}
        coalesce(given.{{ name }}, usual.{{ name }}) as {{ name }},
    {% endfor %}
    given.spread_pct_aa,
    given.book_date,
    given.on_lending
from {{ landed('pricing', 'rows') }} as given
cross join {{ ref('pricing_assumptions') }} as usual
