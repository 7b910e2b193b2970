-- The user's assumptions over the seeded ones. Every lender's 3040 gets a row, typed or not. Two rows for one
-- portfolio, or for one of its modalities, are refused.

with given as (
    select * from {{ landed('pricing', 'rows') }}
    union all by name
    (
        select {{ scr_portfolio('institution', "'all'") }} as portfolio from {{ ref('stg_scr3040__filings') }}
        union
        select portfolio from {{ landed('pricing', 'rows') }}
        except
        select portfolio from {{ landed('pricing', 'rows') }}
        where modality is null
    )
)

select
    case
        when row_number() over same > 1
            then {{ refuse_second(gettext('the price of {portfolio}', portfolio='given.portfolio'), 'given') }}
        else given.portfolio
    end as portfolio,
    given.file_name,
    given.sheet,
    given.line,
    given.modality,
    given.admin_cost_brl,
    given.admin_cost_pct_aa,
    given.fees_brl,
    given.fees_pct_aa,
    {% for name in [
        'target_raroc_pct', 'confidence', 'funding_pct_aa', 'opportunity_pct_aa', 'provision_pct', 'pis_pct',
        'cofins_pct', 'irpj_pct', 'csll_pct'
    ] %}
        coalesce(given.{{ name }}, usual.{{ name }}) as {{ name }},
    {% endfor %}
    given.cbs_ibs_pct,
    given.lender_kind,
    given.capital_basis,
    given.risk_weight_pct,
    given.capital_ratio_pct,
    given.provision_floor_pct,
    given.spread_pct_aa,
    given.book_date,
    given.on_lending
from given
cross join {{ ref('pricing_assumptions') }} as usual
window same as (partition by given.portfolio, lower(given.modality) order by given.file_name, given.sheet, given.line)
