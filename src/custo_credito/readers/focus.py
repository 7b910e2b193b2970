"""The Focus survey's expected Selic by Copom meeting, as Olinda's ExpectativasMercadoSelic gives it."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import is_date, read_dates
from custo_credito.readers.footers import drop_footer
from custo_credito.readers.headers import Header
from custo_credito.readers.numbers import read_numbers, require_range
from custo_credito.readers.records import tables_or_records
from custo_credito.readers.tables import Table
from custo_credito.readers.text import read_all
from custo_credito.readers.typed import as_rows

NAMES = {
    "data": ("date",),
    "reuniao": ("meeting",),
    "mediana": ("median",),
    "basecalculo": ("base_calculo",),
    "indicador": ("indicator",),
}
TOP_5_NAMES = {"tipocalculo": ("tipo_calculo",), "coeficientevariacao": ("coeficiente_variacao",)}
"""Columns that only ExpectativasMercadoTop5Selic has."""
HEADER = Header(NAMES, [("data", "reuniao", "mediana")])
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64(), "surveyed_on": pa.date32()}
    | {"meeting_year": pa.int32(), "meeting_number": pa.int32(), "target_pct_aa": pa.float64(), "base": pa.float64()}
)
MEETING = r"(?i)^R\s*(?P<number>[1-9]|1[0-2])\s*/\s*(?P<year>20\d\d)$"


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    days, notes = [], list[str]()
    for table in tables_or_records(read_all(stream), HEADER, _("Data, Reuniao and Mediana")):
        if table.find(TOP_5_NAMES):
            notes.append(_("it is the survey of the Top 5 forecasters, not the market's median, and was not read"))
            continue
        emit("rows", rows := _rows(table))
        days.append(pc.max(rows["surveyed_on"]).as_py())
        notes += table.notes
    return Document("olinda", reference_date=max(filter(None, days), default=None), notes=notes)


def _rows(table: Table) -> pa.Table:
    at = table.find(NAMES)
    drop_footer(table, at["data"], is_date)
    if "indicador" in at:
        is_selic = pc.equal(pc.utf8_lower(pc.fill_null(table.text(at["indicador"]), "selic")), "selic")
        table.refuse(pc.invert(is_selic), _("the indicator is not Selic"), at["indicador"])
    base = 0.0
    if "basecalculo" in at:  # Base 0 is the survey as published. Base 1 repeats it for the last five days' answers.
        bases = pc.fill_null(read_numbers(table, [at["basecalculo"]])[at["basecalculo"]], 0)
        base = pc.min(bases).as_py() or 0.0
        table.keep(pc.equal(bases, base))
    meetings = pc.extract_regex(table.text(at["reuniao"]), MEETING)
    table.refuse(pc.is_null(meetings), _("the value is not a meeting, as R7/2026"), at["reuniao"])
    medians = read_numbers(table, [at["mediana"]])[at["mediana"]]
    table.refuse(pc.is_null(medians), _("the value is missing"), at["mediana"])
    require_range(table, at["mediana"], medians, 0.5, 100, _("a percentage a year, as 12.25"))
    columns = {
        "surveyed_on": read_dates(table, at["data"], is_day_first=True),
        "meeting_year": meetings.field("year").cast(pa.int32()),
        "meeting_number": meetings.field("number").cast(pa.int32()),
        "target_pct_aa": medians,
        "base": pa.repeat(base, len(table)),
    }
    return as_rows(table, ROWS, columns)


READER = Reader("focus", 2, {"rows": ROWS}, read)
