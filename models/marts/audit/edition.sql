-- What made this edition: the version, the time of the build in UTC, and the value that each var had.

with settings (name, value) as (
    values
    ('version', custo_version()),
    {% for name in allowed_vars() %}
        ('{{ name }}', '{{ var(name) if var(name) is not boolean else var(name) | lower }}'),
    {% endfor %}
    ('built_at', strftime(now() at time zone 'UTC', '%Y-%m-%dT%H:%M:%SZ'))
)

select
    name,
    value,
    {{ is_synthetic() }} as is_synthetic
from settings
