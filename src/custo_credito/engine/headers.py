"""A model's rule and citation are written once, in the comment that heads its SQL. This shows them in dbt docs."""

import re
from collections.abc import Iterable
from typing import Any

HEADER = re.compile(r"(--.*\n)*")


def header_of(sql: str) -> str:
    lines = found[0].splitlines() if (found := HEADER.match(sql)) else []
    return " ".join(line.removeprefix("--").strip() for line in lines)


def describe_with_headers(nodes: Iterable[Any]) -> None:
    """Adds each header to the description in dbt's manifest, after the grain that the YAML gives."""
    for node in nodes:
        if (header := header_of(getattr(node, "raw_code", ""))) not in node.description:
            node.description = f"{node.description.strip()}\n\n{header}".strip()
