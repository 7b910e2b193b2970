"""Shows an auditor, in dbt docs, what dbt itself only names: a seed's rows, a unit test's rows, and a Python test."""

import ast
import csv
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

INDEXED = re.compile(r"\[(\w+)\]\(#!/model/[\w.]+\) \| `(test_\w+)`")
"""A row of the index of the papers: its model and its Python test."""


def describe_with_evidence(manifest: Any, project: Path) -> None:
    nodes = {node.name: node for node in manifest.nodes.values()}
    for seed in (node for node in nodes.values() if node.resource_type == "seed"):
        with (project / seed.original_file_path).open(encoding="utf-8-sig", newline="") as rows:
            _add(seed, f"**Its rows**\n\n{_table(csv.DictReader(rows))}")
    for test in manifest.unit_tests.values():
        parts = [f"**Given** `{given.input}`\n\n{_fixture(given.rows)}" for given in test.given]
        _add(test, "\n\n".join([*parts, f"**Expected** of `{test.model}`\n\n{_fixture(test.expect.rows)}"]))
    overview = project / "models/docs/overview.md"
    indexed = INDEXED.findall(overview.read_text(encoding="utf-8")) if overview.is_file() else []
    sources = _python_tests(project, {test for _model, test in indexed})
    for model, test in dict.fromkeys(indexed):
        if model in nodes and test in sources:
            _add(nodes[model], sources[test])


def _add(node: Any, text: str) -> None:
    if text not in node.description:
        node.description = f"{node.description.strip()}\n\n{text}".strip()


def _fixture(rows: Any) -> str:
    if rows is None:
        return "The seed's own rows."
    return f"```\n{rows}\n```" if isinstance(rows, str) else _table(rows)


def _table(rows: Iterable[Mapping[str, Any]]) -> str:
    def line(cells: Iterable[Any]) -> str:
        shown = (re.sub(r"[\\|*_<\[`]", r"\\\g<0>", "" if cell is None else str(cell)) for cell in cells)
        return f"| {' | '.join(' '.join(cell.split()) for cell in shown)} |"

    if not (listed := list(rows)):
        return "No rows."
    names = list(dict.fromkeys(name for row in listed for name in row))
    return "\n".join([line(names), line(["---"] * len(names)), *(line(map(row.get, names)) for row in listed)])


def _python_tests(project: Path, names: set[str]) -> dict[str, str]:
    found = {}
    for path in sorted(project.glob("tests/**/test_*.py")):
        text = path.read_text(encoding="utf-8")
        for node in ast.parse(text).body if any(name in text for name in names) else ():
            if isinstance(node, ast.FunctionDef) and node.name in names:
                place, code = path.relative_to(project).as_posix(), ast.get_source_segment(text, node)
                found[node.name] = f"**The test** `{node.name}`, in `{place}`\n\n```python\n{code}\n```"
    return found
