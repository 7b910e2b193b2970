{# CBS and IBS are outside their own base, so a rate of t takes t / (1 + t) of it. Decreto 12.955/2026, article 274. #}
{% macro cbs_ibs_share(rate='cbs_ibs_rate') -%}
    coalesce({{ rate }} / (1 + {{ rate }}), 0)
{%- endmacro %}

{# What a real of spread or of fees leaves after PIS and Cofins, or CBS and IBS. #}
{% macro after_indirect_taxes() -%}
    (1 - pis_cofins_rate - {{ cbs_ibs_share() }})
{%- endmacro %}

{# What comes off the base of CBS and IBS, beside funding: credit losses (Lei Complementar 214, article 192), and the
   share of administrative cost that earns a credit (article 302). Ours: expected loss stands for incurred loss, and
   the credit is at the lender's own rate. #}
{% macro deductible(loss, admin_cost) -%}
    ({{ loss }} + {{ var('cbs_ibs_credit_share') }} * coalesce({{ admin_cost }}, 0))
{%- endmacro %}

{# What the taxes of a row of `costs` would change by, if its default cost were lower by `saved`. #}
{% macro tax_shift(costs, saved, result) -%}
    {%- set share = 'coalesce(' ~ costs ~ '.cbs_ibs_share, 0)' -%}
    ({{ saved }}) * {{ share }} + (
        {{ not_below_zero(result ~ ' + (' ~ saved ~ ') * (1 - ' ~ share ~ ')') }} - {{ not_below_zero(result) }}
    ) * ({{ costs }}.irpj_pct + {{ costs }}.csll_pct) / 100
{%- endmacro %}

{# A lender's five tax rates as columns, from those that a user typed and a row of int_lenders__tax_rates. No loan pays
   both kinds of indirect tax. So a typed CBS and IBS replaces PIS and Cofins, and otherwise a typed PIS or Cofins keeps
   both of those in force. #}
{% macro taxes_in_force(typed, law) -%}
    {%- set keeps_old = 'coalesce(' ~ typed ~ '.pis_pct, ' ~ typed ~ '.cofins_pct) is not null' -%}
    {%- for name in ['pis_pct', 'cofins_pct'] %}
    case
        when {{ typed }}.cbs_ibs_pct is not null then 0
        when {{ keeps_old }} then coalesce({{ typed }}.{{ name }}, {{ law }}.last_{{ name }}, {{ law }}.{{ name }})
        else {{ law }}.{{ name }}
    end as {{ name }},
    {%- endfor %}
    coalesce({{ typed }}.cbs_ibs_pct, if({{ keeps_old }}, 0, {{ law }}.cbs_ibs_pct)) as cbs_ibs_pct,
    coalesce({{ typed }}.irpj_pct, {{ law }}.irpj_pct) as irpj_pct,
    coalesce({{ typed }}.csll_pct, {{ law }}.csll_pct) as csll_pct,
    {{ keeps_old }} and {{ typed }}.cbs_ibs_pct is null and {{ law }}.cbs_ibs_pct > 0 as keeps_pis_cofins
{%- endmacro %}

{# The flag of a figure whose day is over a year past the last check of the law. #}
{% macro stale_law(day) -%}
    case
        when {{ day }} >= (select min(checks.stale_from) from {{ ref('int_series__law_checks') }} as checks)
            then 'stale_law'
    end
{%- endmacro %}

{# Of a list of statutory rates that are from memory, those that are a lender's taxes. #}
{% macro taxes_from_memory(rates) -%}
    {{ flags_of('[name for name in ' ~ rates ~ " if regexp_matches(name, '^(pis|cofins|cbs|irpj|csll)_')]") }}
{%- endmacro %}
