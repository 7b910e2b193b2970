"""Renders a model's SQL without dbt, where dbt's start-up would take longer than the work."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import jinja2

from custo_credito import settings

MACRO = re.compile(r"{%-? macro (\w+)\(.*?endmacro -?%}", re.DOTALL)


def environment(**context: Any) -> jinja2.Environment:
    """Jinja with the project's formulas. `context` gives what dbt would, such as `ref`, `source` and `var`."""
    jinja = jinja2.Environment(extensions=["jinja2.ext.do"])
    jinja.globals |= {"config": lambda **_: "", "target": {"type": "duckdb"}} | context
    formulas = sorted(settings.project_dir().glob("macros/formulas/*.sql"))
    for macro in MACRO.finditer("".join(path.read_text(encoding="utf-8") for path in formulas)):
        jinja.globals[macro[1]] = _when_called(jinja, macro[1], macro[0])
    return jinja


def _when_called(jinja: jinja2.Environment, name: str, source: str) -> Callable[..., str]:
    """Compiling every formula would take a tenth of a quote's time, and it calls few of them."""
    compiled = cache(lambda: getattr(jinja.from_string(source).module, name))
    return lambda *arguments, **named: compiled()(*arguments, **named)
