{% materialization operation_grain, adapter='duckdb' %}
    {{ return(build_operation_grain()) }}
{% endmaterialization %}

{% materialization operation_grain, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}
