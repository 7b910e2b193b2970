{# A sentence of the gettext catalogue. Each {name} in it is filled by an SQL expression. A session that is to speak
   Portuguese has the translations in a variable, which the profile's plugin sets; any other gets the English. #}
{% macro gettext(text) -%}
    {%- set english = "'" ~ text | replace("'", "''") ~ "'" -%}
    format({{ 'replace(' * kwargs | length }}
    coalesce(cast(getvariable('custo_messages') as map (varchar, varchar))[{{ english }}], {{ english }})
    {%- for name in kwargs %}, '{{ "{" ~ name ~ "}" }}', '{{ "{" ~ loop.index0 ~ "}" }}'){% endfor %}
    {%- for value in kwargs.values() %}, {{ value }}{% endfor %})
{%- endmacro %}

{# Stops the build with a file, a line and a cause. For faults that show only across files or against a seed. #}
{% macro refuse(file_name, line, cause) -%}
    error({{ gettext('{file}, line {line}: {cause}', file=file_name, line=line, cause=cause) }})
{%- endmacro %}

{# A file's name without its folders, archives and extensions. A colon would pass for one of our own portfolios. #}
{% macro file_stem(file_name) -%}
    replace(regexp_replace({{ file_name }}, '(?i)^.*[/!]|([.](csv|tsv|txt|xlsx?|xlsm|ods|gz))+$', '', 'g'), ':', '_')
{%- endmacro %}

{% macro place_in_file() -%}
    file_name || coalesce(', ' || sheet, '') || ', line ' || line
{%- endmacro %}
