{# An account's level, given as text: 1 for a group, 3 where public files stopped until 2024, 5 or 6 for a subtitle. #}
{% macro account_level(account) -%}
    ([1, 2, 3, 4, 4, 5, 5, 6, 6])[length(rtrim({{ account }}[:-2], '0'))]
{%- endmacro %}

{# The chart that an account, given as text, belongs to. #}
{% macro account_chart(account) -%}
    case length({{ account }}) when 10 then 2025 else 1988 end
{%- endmacro %}

{# The chart in force in a month. #}
{% macro chart_of_month(month) -%}
    case when year({{ month }}) >= 2025 then 2025 else 1988 end
{%- endmacro %}

{# In a query grouped over rows of int_accounts__years: one concept's amount, or its basis. #}
{% macro concept(name, column='amount_brl') -%}
    max({{ column }}) filter (where concept = '{{ name }}')
{%- endmacro %}

{# The distinct bases in a group, as 'account, ifdata'. #}
{% macro bases(basis) -%}
    string_agg(distinct {{ basis }}, ', ' order by {{ basis }})
{%- endmacro %}

{# Orders rows of int_lenders__profiles for a year: the user's table before IF.data, then that year's row, the undated
   one and the nearest year's. #}
{% macro profile_rank(year) -%}
    (profiles.precedence, coalesce(abs(profiles.year - {{ year }}), 0.5), profiles.year)
{%- endmacro %}

{# The same, where each row may already list several. #}
{% macro joined_bases(basis) -%}
    array_to_string(list_sort(list_distinct(flatten(list(string_split({{ basis }}, ', '))))), ', ')
{%- endmacro %}

{# Ours: a bad loan counts as late for so many days, so a year's defaults are the arrears times 360 over that. #}
{% macro yearly_defaults(arrears, days_in_arrears) -%}
    ({{ arrears }}) * 360 / {{ days_in_arrears }}
{%- endmacro %}

{# The kind of conglomerate by which IF.data reports credit in a year. #}
{% macro usual_scope(year) -%}
    case when {{ year }} >= 2025 then 'prudential' else 'financial' end
{%- endmacro %}

{# For a QUALIFY clause: a period takes one kind of conglomerate, the usual one if it is there, so none counts twice. #}
{% macro is_chosen_scope(period, year) -%}
    dense_rank() over (partition by {{ period }} order by scope != {{ usual_scope(year) }}) = 1
{%- endmacro %}
