"""The generic dbt tests catch the rows that they are meant to catch, NULLs included."""

import re

import duckdb
import jinja2
import pytest
from support import ROOT

SUM = {"parts": "x", "total": "1", "per": ["k"]}


def failures(name, rows, **arguments):
    source = re.sub(r"{% (end)?test", r"{% \1macro", (ROOT / f"tests/dbt/generic/{name}.sql").read_text())
    sql = getattr(jinja2.Template(source).module, name)(f"(values {rows}) as t (k, x)", **arguments)
    return len(duckdb.connect().execute(sql).fetchall())


@pytest.mark.parametrize(
    ("name", "rows", "arguments", "expected"),
    [
        ("unique_key", "(1, 1), (2, 1)", {"columns": ["k"]}, 0),
        ("unique_key", "(1, 1), (1, 2)", {"columns": ["k"]}, 1),
        ("unique_key", "(null, 1)", {"columns": ["k"]}, 1),
        ("unique_key", "(null, 1)", {"columns": ["k"], "nullable": ["k"]}, 0),
        ("holds", "(1, 1), (2, -1), (3, null)", {"condition": "x > 0"}, 2),
        ("holds", "(1, 1), (2, -1)", {"condition": "x > 0", "given": "k = 1"}, 0),
        ("adds_up", "(1, 0.4), (1, 0.6)", SUM, 0),
        ("adds_up", "(1, 0.4), (1, 0.5)", SUM, 1),
        ("adds_up", "(1, 1.0), (1, null)", SUM, 1),
        ("adds_up", "(1, 1.0)", SUM | {"total": "null"}, 1),
    ],
)
def test_failing_rows(name, rows, arguments, expected):
    assert failures(name, rows, **arguments) == expected
