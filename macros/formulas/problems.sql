{# The columns of input_problems, in order. Arguments are SQL expressions. #}
{% macro problem(
    source, code, detail, file_name='null', line='null', institution='null', month='null', amount='null'
) -%}
    {{ source }} as source,
    {{ code }} as problem,
    cast({{ file_name }} as varchar) as file_name,
    cast({{ line }} as bigint) as line,
    cast({{ institution }} as varchar) as institution,
    cast({{ month }} as date) as reference_month,
    cast({{ amount }} as double) as amount_brl,
    {{ detail }} as detail
{%- endmacro %}

{# Stops the build with a file, a line and a cause. For faults that show only across files or against a seed. #}
{% macro refuse(file_name, line, cause) -%}
    error({{ file_name }} || ', line ' || {{ line }} || ': ' || {{ cause }})
{%- endmacro %}

{# A file's name without its folders, archives and extensions. A colon would pass for one of our own portfolios. #}
{% macro file_stem(file_name) -%}
    replace(regexp_replace({{ file_name }}, '(?i)^.*[/!]|([.](csv|tsv|txt|xlsx?|xlsm|ods|gz))+$', '', 'g'), ':', '_')
{%- endmacro %}

{% macro place_in_file() -%}
    file_name || coalesce(', ' || sheet, '') || ', line ' || line
{%- endmacro %}

{# Rows to be held against the result_bounds seed. `measures` maps each name to an expression over `relation`. #}
{% macro figures(mart, relation, measures, month='null', year='null', method='null', who='null', subject='null') -%}
    select
        '{{ mart }}' as mart,
        cast({{ month }} as date) as reference_month,
        cast(coalesce({{ year }}, year(cast({{ month }} as date))) as integer) as year,
        cast({{ method }} as varchar) as method,
        cast({{ who }} as varchar) as institution,
        cast({{ subject }} as varchar) as subject,
        unnest({{ measures | list }}) as measure,
        unnest([cast({{ measures.values() | join(' as double), cast(') }} as double)]) as figure
    from {{ relation }}
{%- endmacro %}
