{# A 3040 loan's key in the rating scale: its rating until 2024, then its stage. #}
{% macro scale_key(loans) -%}
    coalesce({{ loans }}.rating, 'STAGE_' || cast({{ loans }}.stage as string), 'UNRATED')
{%- endmacro %}

{# Whether the conventions of CreditRisk+'s 1997 examples are in force. #}
{% macro is_csfb() -%}
    (case '{{ var("creditrisk_convention") }}'
        when 'csfb' then true
        when 'fine' then false
        else error('creditrisk_convention must be fine or csfb')
    end)
{%- endmacro %}

{# Profit before income tax at a spread, from the columns of int_pricing__portfolios. Britto and Cerri, table 1. #}
{% macro pretax_profit(spread_brl) -%}
    ({{ spread_brl }}) * (1 - pis_cofins_rate) - expected_loss_brl - admin_cost_brl - provision_cost_brl
{%- endmacro %}

{# Net profit over economic capital, in percent. Britto and Cerri, equation 5. A loss earns a tax credit. #}
{% macro raroc(spread_brl) -%}
    100 * ({{ pretax_profit(spread_brl) }}) * (1 - income_tax_rate) / nullif(capital_brl, 0)
{%- endmacro %}
