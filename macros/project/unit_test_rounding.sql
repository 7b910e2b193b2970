{# dbt compares a unit test's rows exactly. Doubles are compared to six decimals instead, so that
   expected values can be worked out on a calculator. #}
{% macro duckdb__get_unit_test_sql(main_sql, expected_fixture_sql, expected_column_names) -%}
    {# dbt makes a fixture without rows from a CTE of this name. #}
    with dbt_internal_unit_test_actual as ({{ main_sql }})
    {% for side, query in [('actual', 'from dbt_internal_unit_test_actual'), ('expected', expected_fixture_sql)] %}
        select
            {% for column in expected_column_names %}
                case
                    when typeof({{ column }}) = 'DOUBLE'
                        then cast(round(try_cast(cast({{ column }} as varchar) as double), 6) + 0 as varchar)
                    else cast({{ column }} as varchar)
                end as {{ column }},
            {% endfor %}
            '{{ side }}' as actual_or_expected
        from ({{ query }}) as {{ side }}_rows
        {{ 'union all' if loop.first }}
    {% endfor %}
{%- endmacro %}
