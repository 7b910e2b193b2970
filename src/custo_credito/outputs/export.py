"""The published marts as an Excel workbook, or one of them as CSV for Brazilian Excel."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import xlsxwriter
from duckdb import DuckDBPyConnection

from custo_credito.errors import CustoError
from custo_credito.language import labels
from custo_credito.language.messages import _
from custo_credito.language.words import TEXTS, Words
from custo_credito.storage import disk
from custo_credito.storage.frames import mart_named
from custo_credito.storage.publish import open_published

SHEET_ROWS = 1_048_575
LARGE = 100_000
OPTIONS = {
    "strings_to_formulas": False,
    "strings_to_urls": False,
    "nan_inf_to_errors": True,
    "use_zip64": True,
}
MAIN = (
    *("icc", "new_loan_rates", "icc_by_modality", "icc_projection", "icc_decomposition", "bank_icc"),
    *("credit_monthly", "icc_decomposition_by_product", "icc_scenarios"),
    *("bank_credit_cost", "bank_rates", "tpb", "portfolio_risk", "loan_pricing", "loan_prices", "loan_quotes"),
    *("rate_card", "estimated_scale", "notices"),
)
STARTS_A_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
IN_CENTAVOS = re.compile(r"(.*instalment|iof|financed|received|insurance|fee|interest|principal|.*ing_balance)_brl")
"""A borrower pays the centavos."""
LOOKS_NUMERIC = re.compile(r"\d[\d.,/:eE% -]*")


@dataclass
class _Marts:
    published: DuckDBPyConnection
    say: Words
    has_labels: bool

    def __post_init__(self) -> None:
        self.values = labels.cell_labels(self.published, self.say) if self.has_labels else {}
        self.comments = dict(self.published.execute("select table_name, comment from duckdb_tables()").fetchall())

    def _query(self, mart: str) -> str:
        """With labels, a sentence that the mart has in both languages is shown in one."""
        names = self.published.table(mart).columns if self.has_labels and mart[:4] != "dim_" else []
        both = [name for name in names if f"{name}_pt" in names]
        if not both:
            return f"from {mart}"
        chosen = ", ".join(f"{name}{'_pt' * (self.say.language == 'pt')} as {name}" for name in both)
        return f"select * exclude ({', '.join(f'{name}_pt' for name in both)}) replace ({chosen}) from {mart}"

    def count(self, mart: str) -> int:
        return self.published.execute(f"select count(*) from {mart}").fetchall()[0][0]

    def columns(self, mart: str) -> list[tuple[str, str, str]]:
        """Each column's name, type and title. A table's titles must differ."""
        found, titles = self.published.execute(f"describe {self._query(mart)}").fetchall(), list[str]()
        for name, *_rest in found:
            title = labels.column_label(name, self.say) if self.has_labels else name
            titles.append(f"{title} ({name})" if title in titles else title)
        return [(name, kind, title) for (name, kind, *_), title in zip(found, titles, strict=True)]

    def rows(self, mart: str) -> Iterator[list[Any]]:
        names = [name for name, _, _ in self.columns(mart)]
        values = self.values | (labels.trace_labels(self.say) if self.has_labels and mart == "quote_traces" else {})
        worded = [(n, values[name]) for n, name in enumerate(names) if name in values and mart[:4] != "dim_"]
        result = self.published.execute(f"{self._query(mart)} order by all")
        while batch := result.fetchmany(10_000):
            for row in map(list, batch):
                for place, label in worded:
                    row[place] = row[place] and label(row[place])
                yield row


def export(path: Path, marts: Sequence[str] = (), language: str | None = None, keys: bool = False) -> list[str]:
    """Writes the marts named, or every mart that has rows but the very large. Returns those left out for their size.

    Marts named for a workbook keep their columns' names and keys, for the programs that read them, until a language is
    chosen. Everything else has labels, unless `keys` is set.
    """
    if (ending := path.suffix.lower()) not in (".xlsx", ".csv"):
        raise CustoError(_("{name} must end in .xlsx or .csv", name=path.name))
    with open_published() as published:
        has_labels = not keys and bool(language or not marts or ending == ".csv")
        source = _Marts(published, Words(language or "en"), has_labels)
        named = list(dict.fromkeys(mart_named(mart, source.comments) for mart in marts))
        if ending == ".csv":
            named = named or [name for name in [path.stem.lower()] if name in source.comments]
            if len(named) != 1:
                raise CustoError(_("a CSV holds one mart; name it, as in: custo export icc -o icc.csv"))
        ranked = sorted(source.comments, key=lambda mart: ((*MAIN, mart).index(mart), mart[:4] == "dim_", mart))
        listed = named or list(filter(source.count, ranked))
        left_out = [mart for mart in listed if not named and source.count(mart) > LARGE]
        with disk.replacing(path) as scratch:
            if ending == ".csv":
                _write_csv(scratch, source, named[0])
            else:
                _write_workbook(scratch, source, listed, left_out)
    return left_out


def write_table(session: DuckDBPyConnection, table: str, path: Path, language: str | None, keys: bool) -> None:
    """A table that is no mart, by the rules of `export`."""
    source = _Marts(session, Words(language or "en"), not keys)
    if path.suffix.lower() == ".csv":
        _write_csv(path, source, table)
    else:
        _write_workbook(path, source, [table], [])


def write_tables(session: DuckDBPyConnection, tables: Sequence[str], path: Path, language: str | None) -> None:
    """A workbook with labels, and a sheet for each."""
    _write_workbook(path, _Marts(session, Words(language or "en"), True), list(tables), [])


def _write_csv(path: Path, source: _Marts, mart: str) -> None:
    def cell(value: Any) -> Any:
        if isinstance(value, str):
            if STARTS_A_FORMULA.match(value):
                return f"'{value}"
            return f'="{value}"' if LOOKS_NUMERIC.fullmatch(value) else value  # or a CNPJ would lose its zeros
        if isinstance(value, bool):
            return "VERDADEIRO" if value else "FALSO"
        return f"{value:.15g}".replace(".", ",") if isinstance(value, float) else value

    with path.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.writer(stream, delimiter=";")
        writer.writerow(title for _, _, title in source.columns(mart))
        writer.writerows(map(cell, row) for row in source.rows(mart))


def _write_workbook(path: Path, source: _Marts, marts: list[str], left_out: list[str]) -> None:
    say = source.say
    # Excel's tables need the whole workbook in memory, so a very large mart gets only filters.
    is_streamed = any(source.count(mart) > LARGE for mart in marts if mart not in left_out)
    with xlsxwriter.Workbook(path, OPTIONS | {"constant_memory": is_streamed}) as book:
        titles = say("contents_columns").split(",") if source.has_labels else ["mart", "rows", "note", "description"]
        index = _sheet(book, say("contents"), [("", "", title) for title in titles], len(marts))
        book.set_properties({"comments": say("credit")})
        index.set_column(0, 0, 32)
        index.set_column(3, 3, 110)
        for line, mart in enumerate(marts, 1):
            count, columns = source.count(mart), source.columns(mart)
            grain = " ".join((source.comments.get(mart) or "").split())
            about = say(f"about_{mart}") if source.has_labels and f"about_{mart}" in TEXTS else grain
            index.write_row(
                line,
                0,
                [
                    mart,
                    count,
                    say(_("Left out for its size; run: custo export {mart}", mart=mart)) if mart in left_out else "",
                    about,
                ],
            )
            if mart in left_out:
                continue
            index.write_url(line, 0, f"internal:'{mart[:31]}'!A1", string=mart)
            sheet = _sheet(book, mart[:31], columns, min(count, SHEET_ROWS))
            for number, row in enumerate(source.rows(mart)):
                if number and not number % SHEET_ROWS:
                    name = f"{mart[:27]} {number // SHEET_ROWS + 1}"
                    sheet = _sheet(book, name, columns, min(count - number, SHEET_ROWS))
                sheet.write_row(number % SHEET_ROWS + 1, 0, row)


def _number_format(name: str, kind: str) -> str:
    if kind == "DATE":
        return "mm/yyyy" if name.endswith("month") else "dd/mm/yyyy"
    if kind != "DOUBLE":
        return "General"
    if IN_CENTAVOS.fullmatch(name):
        return "#,##0.00"
    if labels.FRACTIONS.fullmatch(name):
        return "0.00%"
    return {"brl": "#,##0", "pct_am": "0.000", "": "General"}.get(labels.split_unit(name)[1], "#,##0.00")


def _sheet(book: Any, name: str, columns: list[tuple[str, str, str]], rows: int) -> Any:
    sheet, last = book.add_worksheet(name), len(columns) - 1
    sheet.add_write_handler(str, lambda self, *cell: self.write_string(*cell))  # even {=1+1}
    sheet.freeze_panes(1, 0)
    for place, (column, kind, _title) in enumerate(columns):
        width = 30 if kind == "VARCHAR" else 19 if column.endswith("_brl") else 14
        sheet.set_column(place, place, width, book.add_format({"num_format": _number_format(column, kind)}))
    bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top"})
    sheet.set_row(0, 32)
    if book.constant_memory:
        sheet.write_row(0, 0, [title for _, _, title in columns], bold)
        sheet.autofilter(0, 0, rows, last)
    else:
        headers = [{"header": title, "header_format": bold} for _, _, title in columns]
        sheet.add_table(0, 0, max(rows, 1), last, {"columns": headers, "style": "Table Style Light 1"})
    return sheet
