{# The model's grain: no two rows share the key, and only `nullable` columns of it may be NULL. #}
{% test unique_key(model, columns, nullable=[]) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    group by {{ columns | join(', ') }}
    having
        count(*) > 1
        {% for column in columns if column not in nullable %} or {{ column }} is null{% endfor %}
{% endtest %}
