"""Renders a model's SQL without dbt, where dbt's start-up would take longer than the work."""

from typing import Any

import jinja2

from custo_credito import settings


def environment(**context: Any) -> jinja2.Environment:
    """Jinja with the project's formulas. `context` gives what dbt would, such as `ref`, `source` and `var`."""
    jinja = jinja2.Environment(extensions=["jinja2.ext.do"])
    jinja.globals |= {"config": lambda **_: "", "target": {"type": "duckdb"}} | context
    formulas = sorted(settings.project_dir().glob("macros/formulas/*.sql"))
    jinja.globals |= vars(jinja.from_string("".join(path.read_text(encoding="utf-8") for path in formulas)).module)
    return jinja
