"""Starts dbt for our commands, without three costs that grow with the size of the project. No result depends on it."""

import gc
import json
from typing import IO, Any

from jinja2 import Environment


def main() -> None:
    # Python's collector would go through the growing manifest again and again while dbt starts and parses.
    gc.set_threshold(200_000, 20, 100)
    json.dump = _dump_at_once  # type: ignore[assignment]
    _compile_each_template_once()
    from dbt.cli.main import cli

    cli(prog_name="dbt")


def _dump_at_once(content: object, file: IO[str], **options: Any) -> None:
    """`json.dump` does not use the encoder in C, and dbt writes its manifest with it twice in each run."""
    file.write(json.dumps(content, **options))


def _compile_each_template_once() -> None:
    """dbt compiles a shared description or a generic test again for each column or model that has it."""
    compile_template, known = Environment.compile, dict[object, Any]()

    def compile_once(environment: Environment, source: Any, *others: Any, **named: Any) -> Any:
        if others or named or not isinstance(source, str):
            return compile_template(environment, source, *others, **named)
        key = type(environment), *environment.extensions, source
        if key not in known:
            known[key] = compile_template(environment, source)
        return known[key]

    Environment.compile = compile_once  # type: ignore[assignment,method-assign]
