"""Fills the tables of docs/accuracy.md from a build of the real files. `make accuracy` runs it.

A comment before a table names the query in analyses/ that gives its rows. Its two header lines are written by hand.
"""

import os
import re
import tempfile
from pathlib import Path

from graph import ROOT, Renderer
from real_files import build_all, on_marchs_workbook, under_each_estimator

from custo_credito.settings import SAMPLE_DAY

PAGE = ROOT / "docs/accuracy.md"
TABLE = re.compile(r"(<!-- analyses/(\w+)\.sql(.*?) -->\n(?:\|.*\n){2})(?:\|.*\n)*")
WAYS = {
    "": lambda built, query: built.rows(query),
    ", on March's workbook": lambda built, query: on_marchs_workbook(built, "icc_decomposition_comparison", query),
    ", under each estimator": lambda built, query: list(under_each_estimator(built, query)),
}


def cell(value):
    return "" if value is None else f"{value:.2f}" if isinstance(value, float) else str(value)


def page(built):
    render = Renderer()

    def filled(table):
        head, name, way = table.groups()
        query = render((ROOT / f"analyses/{name}.sql").read_text()).sql
        rows = WAYS[way](built, query)
        assert rows and len(rows[0]) == head.splitlines()[-1].count("---"), name
        return head + "".join(f"| {' | '.join(map(cell, row))} |\n" for row in rows)

    return TABLE.sub(filled, PAGE.read_text(encoding="utf-8"))


if __name__ == "__main__":
    os.environ["CUSTO_AS_OF"] = str(SAMPLE_DAY)
    with tempfile.TemporaryDirectory() as folder:
        whole = build_all(Path(os.environ["CUSTO_REFERENCE_DATA"]).resolve(), Path(folder))
        PAGE.write_text(page(whole), encoding="utf-8")
