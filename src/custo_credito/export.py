"""The published marts as an xlsx workbook."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from custo_credito.errors import CustoError
from custo_credito.publish import open_published

SHEET_ROWS = 1_048_575
LARGE = 100_000
OPTIONS = {
    "constant_memory": True,
    "strings_to_formulas": False,
    "strings_to_urls": False,
    "nan_inf_to_errors": True,
    "default_date_format": "yyyy-mm-dd",
}


def export(path: Path, marts: Sequence[str] = ()) -> list[str]:
    """Writes the marts named, or every mart but the very large. Returns those left out."""
    scratch, left_out = path.with_name(f".{path.name}.tmp"), []
    with open_published() as published:
        known = dict(published.execute("select table_name, comment from duckdb_tables() order by 1").fetchall())
        if unknown := sorted(set(marts) - known.keys()):
            raise CustoError(f"there is no mart {unknown[0]}; there are {', '.join(known)}")
        scratch.touch()
        with xlsxwriter.Workbook(scratch, OPTIONS) as book:
            index = _sheet(book, "contents", ["mart", "rows", "note", "description"])
            for line, mart in enumerate(dict.fromkeys(marts) or known, 1):
                count = published.execute(f"select count(*) from {mart}").fetchall()[0][0]
                if not marts and count > LARGE:
                    left_out.append(mart)
                else:
                    _write_mart(book, mart, published.execute(f"select * from {mart} order by all"))
                note = f"Left out for its size; run: custo export {mart}" if mart in left_out else ""
                index.write_row(line, 0, [mart, count, note, known[mart]])
    scratch.replace(path)
    return left_out


def _sheet(book: Any, name: str, header: list[str]) -> Any:
    sheet = book.add_worksheet(name)
    sheet.add_write_handler(str, lambda self, *cell: self.write_string(*cell))  # even {=1+1}
    sheet.freeze_panes(1, 0)
    sheet.set_column(0, len(header) - 1, 18)
    sheet.write_row(0, 0, header, book.add_format({"bold": True}))
    return sheet


def _write_mart(book: Any, mart: str, result: Any) -> None:
    header, count = [column[0] for column in result.description], 0
    sheet = _sheet(book, mart[:31], header)
    while rows := result.fetchmany(10_000):
        for row in rows:
            if count and not count % SHEET_ROWS:
                sheet = _sheet(book, f"{mart[:27]} {count // SHEET_ROWS + 1}", header)
            sheet.write_row(count % SHEET_ROWS + 1, 0, row)
            count += 1
