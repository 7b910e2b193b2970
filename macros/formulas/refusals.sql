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

{# Refuses a row, naming also the first row of the window `same`, which gave the same thing before it. #}
{% macro refuse_second(what, rows='') -%}
    {%- set prefix = rows ~ '.' if rows else '' -%}
    {{ refuse(prefix ~ 'file_name', prefix ~ 'line', gettext(
        '{what} is also in {file}, line {line}; keep one', what=what,
        file="first_value(concat_ws(', ', " ~ prefix ~ 'file_name, ' ~ prefix ~ 'sheet)) over same',
        line='first_value(' ~ prefix ~ 'line) over same'
    )) }}
{%- endmacro %}

{# Whether an obligor's name has the eight digits that a CNPJ's root or a CPF would have. #}
{% macro could_identify(name) -%}
    regexp_matches({{ name }}, '([0-9][^0-9]*){8}')
{%- endmacro %}
