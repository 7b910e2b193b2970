{# Whether a code is in a list such as 'all', '215 501-599' or 'not 202 203'. #}
{% macro in_code_list(code, codes) -%}
    ({{ codes }} = 'all' or starts_with({{ codes }}, 'not ') != list_bool_or([
        {{ code }} between try_cast(split_part(item, '-', 1) as integer)
        and try_cast(split_part(item, '-', -1) as integer)
        for item in string_split({{ codes }}, ' ')
    ]))
{%- endmacro %}

{# The sum of a 3040 operation's active buckets from one of them on. Landing has summed three runs of buckets, and
   where a whole run counts, its subtotal stands for it. #}
{% macro active_buckets(first_bucket=0) -%}
    {%- set wanted = [var('scr3040_active_buckets')] | select('iterable') | first | default([]) | map('int')
        | select('ge', first_bucket | int) | list -%}
    {%- set summed = [] -%}
    (0{% for run in [
        [110, 120, 130, 140, 150, 160, 165, 170, 175, 180, 190, 199], [205, 210, 220, 230],
        [240, 245, 250, 255, 260, 270, 280, 290],
    ] if not run | reject('in', wanted) | list %}
        {%- do summed.extend(run) %} + v{{ run[0] }}_to_{{ run[-1] }}
    {%- endfor %}{% for bucket in wanted | reject('in', summed) %} + v{{ bucket }}{% endfor %})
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
    (case
        when {{ codes }} is null then false
        else instr(';' || replace({{ codes }}, ' ', '') || ';', ';' || cast({{ code }} as string) || ';') > 0
    end)
{%- endmacro %}

{# Whether a code is in a var's list of codes, which may be empty. #}
{% macro in_var(code, name) -%}
    {{ code }} in (-1{{ (', ' ~ var(name) | string | trim('[]()')) if var(name) }})
{%- endmacro %}

{# Joins a 3040's operations to their row of int_scr3040__products. #}
{% macro is_product_of(loans, products) -%}
    {{ loans }}.reference_month = {{ products }}.reference_month and {{ same_values(loans, products, [
        'nature_code', 'origin_code', 'client_type', 'modality_code', 'special_codes', 'guarantees', 'information'
    ]) }}
{%- endmacro %}

{% macro hash_of(columns) -%}
    {{ 'xxhash64' if target.type == 'spark' else 'hash' }}({{ columns }})
{%- endmacro %}
