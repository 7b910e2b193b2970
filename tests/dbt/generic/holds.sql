{# A condition on every row that meets `given`. A condition that comes out NULL fails. #}
{% test holds(model, condition, given='true') %}
    select * from {{ model }}
    where ({{ given }}) and not coalesce({{ condition }}, false)
{% endtest %}
