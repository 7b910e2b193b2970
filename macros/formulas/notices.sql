{# The columns of a notice about the inputs. Arguments are SQL expressions, and `parameters` names those that fill its
   sentence in the notice_wordings seed. `subject` is the portfolio or the day that it concerns, for a mart to find. #}
{% macro notice(
    source, code, parameters={}, file_name='null', line='null', institution='null', month='null', amount='null',
    sheet='null', wording="'usual'", subject='null'
) -%}
    {{ source }} as source,
    {{ code }} as code,
    {{ wording }} as wording,
    cast({{ file_name }} as varchar) as file_name,
    cast({{ sheet }} as varchar) as sheet,
    cast({{ line }} as bigint) as line,
    cast({{ institution }} as varchar) as institution,
    cast({{ month }} as date) as reference_month,
    cast({{ amount }} as double) as amount_brl,
    cast({{ subject }} as varchar) as subject,
    {{ parameters if parameters is string else parameters_of(parameters) }} as parameters
{%- endmacro %}

{% macro parameters_of(values) -%}
    map(
        cast({{ values | list }} as varchar[]),
        cast([{% for value in values.values() %}cast({{ value }} as varchar), {% endfor %}] as varchar[])
    )
{%- endmacro %}

{# Every model of notices ends with this, so two that are alike become one, with their reais added, and break no key. #}
{% macro each_once(notices) -%}
    select * replace (sum(amount_brl) as amount_brl) from {{ notices }} group by all
{%- endmacro %}

{# A sentence of the notice_wordings seed, filled in. {name} is a text, {#name} a number and {@name} a day or a month;
   [name|one|many] is the word that suits a count. A value is never searched for more of these. #}
{% macro worded(sentence, parameters, language) -%}
    array_to_string([
        case
            when piece[1] = '['
                then split_part(piece[2:-2], '|', if({{ parameters }}[split_part(piece[2:], '|', 1)] = '1', 2, 3))
            when piece[1] != '{' then piece
            when '{{ language }}' = 'en' then coalesce({{ parameters }}[trim(piece, '{}#@')], '?')
            when piece[2] = '#' then translate({{ parameters }}[piece[3:-2]], '.,', ',.')
            when piece[2] = '@'
                then array_to_string(list_reverse(string_split({{ parameters }}[piece[3:-2]], '-')), '/')
            else coalesce({{ parameters }}[piece[2:-2]], '?')
        end
        for piece in regexp_extract_all({{ sentence }}, '\{[^}]+\}|\[[^\]]+\]|[^{\[]+')
    ], '')
{%- endmacro %}
