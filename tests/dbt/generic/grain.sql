{# The key that the model states as `meta.grain`. A build checks each table's as it writes it, which is quicker than a
   test node for each, so it runs this test only where a view's YAML enables it. #}
{% test grain(model) %}
    {{ config(enabled=flags.WHICH not in ('build', 'run', 'seed')) }}
    {% if execute %} {{ rows_off_grain(model, meta_of_tested_model()) }} {% endif %}
{% endtest %}
