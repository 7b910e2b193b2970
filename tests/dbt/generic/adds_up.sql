{# Within each group, `parts` sum to `total`. A NULL part or total fails. #}
{% test adds_up(model, parts, total, per, given='true', tolerance=1e-9) %}
    select {{ per | join(', ') }}
    from {{ model }}
    where {{ given }}
    group by {{ per | join(', ') }}
    having not coalesce(
        count({{ parts }}) = count(*) and count({{ total }}) = count(*)
        and abs(sum({{ parts }}) - max({{ total }})) <= {{ tolerance }} * greatest(1, abs(max({{ total }}))),
        false
    )
{% endtest %}
