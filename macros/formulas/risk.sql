{# The key of a 3040's portfolio. No model takes it apart: int_risk__portfolios has its source, lender and scope. #}
{% macro scr_portfolio(institution, scope, past_month=none) -%}
    '3040:' || {{ institution }} || ':' || {{ scope }}
    {%- if past_month %} || coalesce(':' || cast({{ past_month }} as string), ''){% endif %}
{%- endmacro %}

{# The name under which pricing/ knows a row of int_risk__portfolios. A past month is priced like the latest. #}
{% macro priced_as(books) -%}
    if({{ books }}.past_month is null, {{ books }}.portfolio, {{ scr_portfolio(books ~ '.institution', "'all'") }})
{%- endmacro %}

{# Whether a row of int_risk__arrears was the latest in a portfolio's month. #}
{% macro was_known(arrears, month) -%}
    coalesce({{ arrears }}.known_from <= {{ month }}, true) and coalesce({{ month }} < {{ arrears }}.known_until, true)
{%- endmacro %}

{# A 3040 loan's key in the rating scale: its rating until 2024, then its stage. A problem asset is like stage 3. #}
{% macro scale_key(loans='') -%}
    {%- set of = loans ~ '.' if loans else '' -%}
    coalesce(
        {{ of }}rating,
        case when {{ of }}is_problem_asset then 'STAGE_3' end,
        'STAGE_' || cast({{ of }}stage as string),
        'UNRATED'
    )
{%- endmacro %}

{# Whether the conventions of CreditRisk+'s 1997 examples are in force. #}
{% macro is_csfb() -%}
    (case '{{ var("creditrisk_convention") }}'
        when 'csfb' then true
        when 'fine' then false
        else error('creditrisk_convention must be fine or csfb')
    end)
{%- endmacro %}

{# The spread that pays the target on capital after losses, costs and taxes. Britto and Cerri, equation 6.
   `deductible_brl` is the part of the costs that CBS and IBS leave untaxed. With those at a rate of t, the spread is
   the loss plus (1 + t) times the rest. #}
{% macro required_spread(capital_brl, costs_brl, deductible_brl, target_pct='target_raroc_pct') -%}
    (
        {{ target_pct }} / 100 * {{ capital_brl }} / (1 - income_tax_rate) + {{ costs_brl }}
        - {{ cbs_ibs_share() }} * coalesce({{ deductible_brl }}, 0)
    ) / {{ after_indirect_taxes() }}
{%- endmacro %}

{# A name as the readers spell sectors: lower case, with one underscore for any run of other characters. #}
{% macro slug(name) -%}
    trim(regexp_replace(lower(strip_accents({{ name }})), '[^a-z0-9]+', '_', 'g'), '_')
{%- endmacro %}

{# The two names that a user may give a modality: its key, and the part after the dot. A tape's sector has one. #}
{% macro sector_spellings(sector) -%}
    {{ slug(sector) }}, {{ slug('split_part(' ~ sector ~ ", '.', -1)") }}
{%- endmacro %}

{# Whether a typed modality is this key, or the part after its dot, in any letter case. #}
{% macro names_modality(typed, key) -%}
    lower({{ typed }}) in (lower({{ key }}), lower(split_part({{ key }}, '.', 2)))
{%- endmacro %}

{# The balance that is left to pay a spread, or NULL if the loss takes all of it but the rounding of a sum. #}
{% macro earning(balance, loss) -%}
    if({{ balance }} - {{ loss }} > 1e-9 * {{ balance }}, {{ balance }} - {{ loss }}, null)
{%- endmacro %}

{# Profit before income tax at a spread, from the columns of int_pricing__portfolios. Britto and Cerri, table 1. #}
{% macro pretax_profit(spread_brl) -%}
    ({{ spread_brl }}) * {{ after_indirect_taxes() }} + {{ cbs_ibs_share() }} * coalesce(deductible_brl, 0)
    - expected_loss_brl - admin_cost_brl - provision_cost_brl
{%- endmacro %}

{# Net profit over economic capital, in percent. Britto and Cerri, equation 5. A loss earns a tax credit. #}
{% macro raroc(spread_brl) -%}
    100 * ({{ pretax_profit(spread_brl) }}) * (1 - income_tax_rate) / nullif(capital_brl, 0)
{%- endmacro %}

{# An exposure's size in a grid's units, the band below it, and its share in the band above. Band 0 is for one that the
   grid leaves out. The floor rounds to nine decimals, at a fraction of the cost of round(). #}
{% macro banding(exposures, grids) -%}
    floor(1e9 * {{ exposures }}.size_brl / {{ grids }}.loss_unit_brl + 0.5) / 1e9 as units,
    cast(case
        when {{ exposures }}.size_brl > {{ grids }}.largest_brl then 0
        when {{ grids }}.is_csfb then ceil(units)
        else greatest(1, floor(units))
    end as bigint) as lower_band,
    case when lower_band = 0 then 0 else greatest(0, units - lower_band) end as upper_share
{%- endmacro %}

{# A typed rating in capitals, with "Estágio 2" and "stage2" both as STAGE_2. #}
{% macro rating_key(rating) -%}
    regexp_replace(replace(upper({{ rating }}), ' ', '_'), '^(STAGE|EST[AÁ]GIO)_?([123])$', 'STAGE_\2')
{%- endmacro %}

{# What makes a row of histories/ the same as one in another file. NULL for a loan without a contract. #}
{% macro history_key() -%}
    coalesce(cast(date as varchar), cast(year as varchar)) || chr(31)
    || if(is_count, {{ rating_key('rating') }} || chr(31) || coalesce(sector, ''), contract)
{%- endmacro %}

{# Indexed loans are priced together when their terms fall in the same month. #}
{% macro term_class(term_days) -%}
    case
        when index_code != {{ var('scr3040_prefixed_index') }} or currency_code != {{ var('scr3040_real_currency') }}
            then cast(ceil({{ term_days }} / 30) as integer)
    end
{%- endmacro %}

{# A share that defaults within `default_horizon_months`, as the share that would in a year. #}
{% macro yearly_default_rate(rate) -%}
    (1 - power(1 - {{ rate }}, 12 / {{ var('default_horizon_months') }}))
{%- endmacro %}

{# The deviation of yearly default rates, net of the binomial noise of their counts. It needs five years. #}
{% macro default_rate_sd(defaults, obligors) -%}
    case when count({{ defaults }}) filter (where {{ obligors }} > 1) >= 5 then sqrt(greatest(
        0,
        avg({{ defaults }} * ({{ defaults }} - 1e0) / nullif({{ obligors }} * ({{ obligors }} - 1e0), 0))
        - power(avg({{ defaults }} / {{ obligors }}) filter (where {{ obligors }} > 1), 2)
    )) end
{%- endmacro %}

{# A whole query: exposures in the bands of their grids, joined on `keys`, with each band's expected defaults. #}
{% macro banded_defaults(grids, exposures, covariances, keys) -%}
    with exposures as (
        select
            grids.grid_id,
            grids.portfolio,
            exposures.sector,
            {{ banding('exposures', 'grids') }},
            exposures.random_loss_brl / grids.loss_unit_brl as loss
        from {{ grids }} as grids
        inner join {{ exposures }} as exposures using ({{ keys }})
        where exposures.random_loss_brl > 0
    ),

    halves as (
        select
            grid_id,
            portfolio,
            sector,
            lower_band,
            sum(case when lower_band = 0 then loss / units else loss * (1 - upper_share) / lower_band end)
                as lower_defaults,
            sum(loss * upper_share / (lower_band + 1)) as upper_defaults
        from exposures
        group by all
    ),

    bands as (
        select
            grid_id,
            portfolio,
            sector,
            unnest([lower_band, lower_band + 1]) as band,
            unnest([lower_defaults, upper_defaults]) as defaults
        from halves
    )

    select
        bands.grid_id,
        bands.portfolio,
        sectors.factor as sector,
        bands.band,
        sum(bands.defaults) as expected_defaults,
        sectors.relative_variance
    from bands
    inner join {{ covariances }} as sectors
        on bands.portfolio = sectors.portfolio and bands.sector = sectors.sector
    where bands.defaults > 0
    group by all
    order by bands.grid_id
{%- endmacro %}

{# An even unit, made up to 64 times finer if rounding small exposures up to it would add 0.2% to the variance. #}
{% macro fine_unit(even_unit, smallest, variance, loss) -%}
    greatest(
        {{ even_unit }} / 64, least({{ even_unit }}, greatest({{ smallest }}, 0.002 * {{ variance }} / {{ loss }}))
    )
{%- endmacro %}

{# Whether a distribution function has reached a confidence, but for rounding. The least such loss is the VaR. #}
{% macro reaches(cumulative, confidence) -%}
    {{ cumulative }} >= {{ confidence }} - 1e-12
{%- endmacro %}
