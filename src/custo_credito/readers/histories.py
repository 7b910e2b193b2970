"""A lender's past defaults, as yearly counts or one loan a row."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers import typed
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import parse_date, read_dates
from custo_credito.readers.headers import Header
from custo_credito.readers.portfolios import NAMES as TAPE_NAMES
from custo_credito.readers.quantities import Quantity
from custo_credito.readers.tables import Table, read_tables
from custo_credito.readers.text import read_all

NAMES = {name: TAPE_NAMES[name] for name in ("rating", "sector", "exposure")} | {
    "year": ("ano",),
    "date": ("data", "data_base"),
    "obligors": ("devedores", "clientes", "tomadores", "loans", "operacoes"),
    "defaults": ("inadimplentes", "inadimplencias"),
    "defaulted": ("default", "inadimplente", "inadimpliu"),
    "recovered": ("recuperado", "valor_recuperado", "recuperacao", "recovered_brl"),
}
REQUIRED = ("year|date", "rating", "defaults|defaulted")
COUNT = Quantity(0, 1e9, _("a count from 0 to the limit of 1,000,000,000"), "count")
QUANTITIES = {
    "year": Quantity(1900, 2199, _("a year"), "year"),
    **dict.fromkeys(("obligors", "defaults"), COUNT),
    **dict.fromkeys(("exposure", "recovered"), typed.AMOUNT),
}
HEADER = Header(NAMES, [REQUIRED], QUANTITIES)
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64(), "year": pa.int32(), "rating": pa.string(), "sector": pa.string()}
    | dict.fromkeys(("obligors", "defaults", "exposure", "recovered"), pa.float64())
    | {"date": pa.date32(), "is_count": pa.bool_(), "contract": pa.string()}
)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = read_tables(read_all(stream), HEADER, _("year or date, rating, and defaults or defaulted"))
    for table in tables:
        at = typed.find_columns(table, HEADER)
        is_count = "defaulted" not in at
        if ("obligors" in at) != is_count or ("recovered" in at and "exposure" not in at):
            raise table.error(_("give obligors with defaults, or defaulted alone; and exposure with recovered"))
        at |= {} if is_count else typed.find_identifier(table, (*typed.LOAN_TITLES, "obligor", *TAPE_NAMES["obligor"]))
        outcomes = ("obligors", "defaults") if is_count else ("defaulted",)
        typed.prepare(table, at, ("year" if "year" in at else "date", "rating", *outcomes), QUANTITIES)
        columns = {name: table.text(at[name]) for name in ("rating", "sector", "contract") if name in at}
        columns |= typed.read_figures(table, at, QUANTITIES) | {"is_count": pa.repeat(is_count, len(table))}
        if "year" not in at:
            columns["date"] = read_dates(table, at["date"])
            columns["year"] = pc.year(columns["date"])
        elif "date" in at:  # beside a year, it only tells one file's rows from another's
            columns["date"] = pa.array(
                [parse_date(day or "") for day in table.text(at["date"]).to_pylist()], pa.date32()
            )
        if not is_count:
            defaults = typed.read_truths(table, at["defaulted"]).cast(pa.float64())
            columns |= {"obligors": pa.repeat(1.0, len(table)), "defaults": defaults}
        if "sector" in at:
            columns["sector"] = typed.slugs(columns["sector"])
        _check(table, at, columns)
        emit("rows", typed.as_rows(table, ROWS, columns))
    return typed.document_of(tables)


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


READER = Reader("histories", 2, {"rows": ROWS}, read)
