{# Whether the input folder is the synthetic sample. Every mart carries it. #}
{% macro is_synthetic() -%}
    (select provenance.is_synthetic from {{ ref('stg_inputs__provenance') }} as provenance)
{%- endmacro %}

{# One of a reader's tables. The raw model that lands the folder makes the view, so it must be built first. #}
{% macro landed(folder, table) -%}
    {%- set lands_first = ref('raw_' ~ folder ~ '__files') -%}
    {{ source('landed', folder ~ '__' ~ table) }}
{%- endmacro %}

{# Of a list of statutory rates, those among `names`, as 'cofins_pct, csll_pct'. NULL if there are none. #}
{% macro among_rates(rates, names) -%}
    nullif(array_to_string(list_sort(list_intersect({{ rates }}, {{ names }})), ', '), '')
{%- endmacro %}

{# In a grouped query: every rate in the rows' lists, once. #}
{% macro all_rates(rates) -%}
    list_sort(list_distinct(flatten(list({{ rates }}))))
{%- endmacro %}

{# Where a quote's input came from: its own row `typed`, the portfolio by which `joined` filled it in, or elsewhere. #}
{% macro source_of(names, otherwise="'default'") -%}
    case
        when coalesce(typed.{{ names | join(', typed.') }}) is not null then 'quote'
        when coalesce(joined.{{ names | join(', joined.') }}) is not null then 'portfolio'
        else {{ otherwise }}
    end
{%- endmacro %}
