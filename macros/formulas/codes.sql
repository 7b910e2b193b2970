{# Whether a code is in a list such as 'all', '215 501-599' or 'not 202 203'. #}
{% macro in_code_list(code, codes) -%}
    ({{ codes }} = 'all' or starts_with({{ codes }}, 'not ') != list_bool_or([
        {{ code }} between try_cast(split_part(item, '-', 1) as integer)
        and try_cast(split_part(item, '-', -1) as integer)
        for item in string_split({{ codes }}, ' ')
    ]))
{%- endmacro %}

{# The sum of a 3040 operation's active buckets from one of them on. An absent bucket is zero.
   DuckDB runs this CASE a quarter faster than COALESCE. #}
{% macro active_buckets(first_bucket=0) -%}
    (0{% for bucket in [var('scr3040_active_buckets')] | select('iterable') | first | default([])
        if bucket | int >= first_bucket | int %}
        + case when v{{ bucket }} is null then 0 else v{{ bucket }} end
    {%- endfor %})
{%- endmacro %}

{# A join on columns that may be NULL. #}
{% macro same_values(one, other, columns) -%}
    {%- for column in columns -%}
        {{ one }}.{{ column }} is not distinct from {{ other }}.{{ column }}{{ ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# Whether a word is in a list such as 'AA A'. #}
{% macro in_list(word, words) -%}
    (instr(' ' || {{ words }} || ' ', ' ' || {{ word }} || ' ') > 0)
{%- endmacro %}

{# Whether a two-digit code is in a 3040 list such as '01;19'. #}
{% macro has_code(codes, code) -%}
    (instr(';' || replace(coalesce({{ codes }}, ''), ' ', '') || ';', ';' || cast({{ code }} as string) || ';') > 0)
{%- endmacro %}

{# Whether a code is in a var's list of codes, which may be empty. #}
{% macro in_var(code, name) -%}
    {{ code }} in (-1{{ (', ' ~ var(name) | string | trim('[]()')) if var(name) }})
{%- endmacro %}
