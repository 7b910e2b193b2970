{% macro month_of(day) -%}
    cast(date_trunc('month', {{ day }}) as date)
{%- endmacro %}

{% macro semester_of(day) -%}
    make_date(year({{ day }}), case when month({{ day }}) > 6 then 7 else 1 end, 1)
{%- endmacro %}

{% macro add_months(day, months) -%}
    {%- if target.type == 'spark' -%}
        add_months({{ day }}, cast({{ months }} as integer))
    {%- else -%}
        cast({{ day }} + to_months(cast({{ months }} as integer)) as date)
    {%- endif -%}
{%- endmacro %}

{% macro days_between(first_day, last_day) -%}
    {%- if target.type == 'spark' -%}
        datediff({{ last_day }}, {{ first_day }})
    {%- else -%}
        date_diff('day', {{ first_day }}, {{ last_day }})
    {%- endif -%}
{%- endmacro %}

{# The first day of the last month of a day's quarter, which is how IF.data dates it. #}
{% macro quarter_end(day) -%}
    make_date(year({{ day }}), 3 * quarter({{ day }}), 1)
{%- endmacro %}

{# Orders dates or years by how near they are to the one wanted. Of two equally far, the earlier comes first. #}
{% macro distance(candidate, wanted) -%}
    abs({{ candidate }} - {{ wanted }} + 0.25)
{%- endmacro %}

{# A window over a key's rows from `first` to `last` months before this one, whichever of them there are. #}
{% macro months_back(key, first, last) -%}
    partition by {{ key }} order by reference_month
    range between interval {{ first }} month preceding and interval {{ last }} month preceding
{%- endmacro %}
