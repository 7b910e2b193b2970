{# Within each group, `parts` sum to `total`. A NULL part or total fails. Where the parts are differences of larger
   amounts, `rounding_of` names those, whose last digits a sum of doubles cannot keep. #}
{% test adds_up(model, parts, total, per, given='true', tolerance=1e-9, rounding_of='0') %}
    select {{ per | join(', ') }}
    from {{ model }}
    where {{ given }}
    group by {{ per | join(', ') }}
    having not coalesce(
        count({{ parts }}) = count(*) and count({{ total }}) = count(*)
        and abs(sum({{ parts }}) - max({{ total }})) <= {{ tolerance }} * greatest(1, abs(max({{ total }})))
            + 1e-13 * sum({{ rounding_of }}),
        false
    )
{% endtest %}
