"""A lender's past defaults, as yearly counts or one loan a row."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import read_dates
from custo_credito.readers.headers import Header
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.portfolios import NAMES as TAPE_NAMES
from custo_credito.readers.tables import Table
from custo_credito.readers.typed import (
    as_rows,
    read_truths,
    require_range,
    require_values,
    require_whole,
    slugs,
    typed_tables,
)

NAMES = {name: TAPE_NAMES[name] for name in ("rating", "sector", "exposure")} | {
    "year": ("ano",),
    "date": ("data", "data_base"),
    "obligors": ("devedores", "clientes", "tomadores", "loans", "operacoes"),
    "defaults": ("inadimplentes", "inadimplencias"),
    "defaulted": ("default", "inadimplente", "inadimpliu"),
    "recovered": ("recuperado", "valor_recuperado", "recuperacao", "recovered_brl"),
}
REQUIRED = ("year|date", "rating", "defaults|defaulted")
HEADER = Header(NAMES, [REQUIRED])
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64(), "year": pa.int32(), "rating": pa.string(), "sector": pa.string()}
    | dict.fromkeys(("obligors", "defaults", "exposure", "recovered"), pa.float64())
)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    notes = []
    for table, at in typed_tables(stream, NAMES, REQUIRED):
        counted = ["obligors", "defaults"] if "defaulted" not in at else []
        if ("obligors" in at) != bool(counted) or ("recovered" in at and "exposure" not in at):
            raise table.error(_("give obligors with defaults, or defaulted alone; and exposure with recovered"))
        require_values(table, [at[name] for name in (*(counted or ["defaulted"]), "year" if "year" in at else "date")])
        numeric = [name for name in (*counted, "year", "exposure", "recovered") if name in at]
        numbers = read_numbers(table, [at[name] for name in numeric])
        columns = {name: numbers[at[name]] for name in numeric}
        for column in numeric:
            low, high, what = (1900, 2199, _("a year")) if column == "year" else (0, 1e15, _("zero or more"))
            require_range(table, at[column], columns[column], low, high, what)
            if column in (*counted, "year"):
                require_whole(table, at[column], columns[column])
        years = columns["year"] if "year" in at else pc.year(read_dates(table, at["date"]))
        columns |= {"year": years.cast(pa.int32()), "rating": table.text(at["rating"])}
        if not counted:
            outcomes = read_truths(table, at["defaulted"]).cast(pa.float64())
            columns |= {"obligors": pa.repeat(1.0, len(table)), "defaults": outcomes}
        if "sector" in at:
            columns["sector"] = slugs(table.text(at["sector"]))
        _check(table, at, columns)
        emit("rows", as_rows(table, ROWS, columns))
        notes += table.notes
    return Document("table", notes=notes)


def _check(table: Table, at: dict[str, int], columns: dict[str, pa.Array]) -> None:
    table.refuse(pc.greater(columns["defaults"], columns["obligors"]), _("there are more defaults than obligors"))
    if "recovered" in at:
        is_odd = pc.and_(pc.greater(columns["recovered"], 0), pc.is_null(columns["exposure"]))
        table.refuse(is_odd, _("the value is missing"), at["exposure"])
        # Interest can take a recovery above the exposure, but hardly to twice it.
        at_default = pc.divide(pc.multiply(columns["exposure"], columns["defaults"]), columns["obligors"])
        is_over = pc.and_(pc.greater(columns["recovered"], pc.multiply(at_default, 2)), pc.greater(at_default, 0))
        cause = _("far more was recovered than defaulted; exposure is that of all the row's loans")
        table.refuse(is_over, cause, at["recovered"])


READER = Reader("histories", 1, {"rows": ROWS}, read)
