"""sqlfluff's own command line, without the work that it repeats for each file."""

import gc

from jinja2 import Environment
from sqlfluff.cli.commands import cli


def remembered(step):
    """sqlfluff parses and compiles every file of macros again for each model, always with the same settings."""
    results = {}

    def once(environment, source, *others, **named):
        if not isinstance(source, str):
            return step(environment, source, *others, **named)
        if (key := (source, others, *named.items())) not in results:
            results[key] = step(environment, source, *others, **named)
        return results[key]

    return once


if __name__ == "__main__":
    # With Python's collector at its usual pace, sqlfluff takes a quarter longer.
    gc.set_threshold(500_000, 20, 100)
    Environment.compile, Environment.parse = remembered(Environment.compile), remembered(Environment.parse)
    cli()
