-- What made this edition: the version, the time of the build in UTC, and the value that each var had. `as_of` is
-- the day itself, and `as_of_is_fixed` is false if that was only the day of the build.

with settings (name, value) as (
    values
    ('version', custo_version()),
    {% for name in allowed_vars() if name != 'as_of' %}
        ('{{ name }}', '{{ var(name) if var(name) is not boolean else var(name) | lower }}'),
    {% endfor %}
    ('as_of', (select cast(today.as_of as varchar) from {{ ref('stg_inputs__today') }} as today)),
    ('as_of_is_fixed', (select cast(today.is_fixed as varchar) from {{ ref('stg_inputs__today') }} as today)),
    ('built_at', strftime(now() at time zone 'UTC', '%Y-%m-%dT%H:%M:%SZ'))
)

select
    name,
    value,
    {{ is_synthetic() }} as is_synthetic
from settings
