"""A lender's own rating, pd or lgd for the loans of its 3040. No message repeats an identifier."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _, joined
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import read_dates
from custo_credito.readers.headers import Header
from custo_credito.readers.identifiers import ROUNDED, with_lost_zeros
from custo_credito.readers.portfolios import NAMES as TAPE_NAMES
from custo_credito.readers.portfolios import QUANTITIES as TAPE_QUANTITIES
from custo_credito.readers.typed import as_rows, document_of, read_figures, typed_tables

NAMES = {
    "ipoc": (),
    "borrower": ("cd", "cpf", "cnpj", "cpf_cnpj", "cpf_ou_cnpj", "obligor", *TAPE_NAMES["obligor"]),
    "contract": ("contrato", "contrt"),
    "month": ("mes", "data_base", "dtbase", "reference_month", "mes_de_referencia"),
} | {name: TAPE_NAMES[name] for name in ("rating", "pd", "lgd")}
REQUIRED = ("ipoc|borrower", "rating|pd|lgd")
QUANTITIES = {name: TAPE_QUANTITIES[name] for name in ("pd", "lgd")}
HEADER = Header(NAMES, [REQUIRED], QUANTITIES)
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64()}
    | dict.fromkeys(("ipoc", "borrower", "contract", "rating"), pa.string())
    | dict.fromkeys(("pd", "lgd"), pa.float64())
    | {"month": pa.date32()}
)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = list(typed_tables(stream, NAMES, REQUIRED, quantities=QUANTITIES))
    for table, at in tables:
        if table.find({"exposure": TAPE_NAMES["exposure"]}) and not at.keys() & {"ipoc", "contract"}:
            raise table.error(_("a table with exposures is a loan tape; for ratings, leave them out or add a contract"))
        columns = {name: table.text(position) for name, position in at.items()}
        for key in columns.keys() & {"ipoc", "borrower", "contract"}:
            is_rounded = pc.match_substring_regex(columns[key], ROUNDED)
            table.refuse(is_rounded, _("a spreadsheet has rounded the identifier; save the column as text"), at[key])
        if "borrower" in at:
            columns["borrower"] = with_lost_zeros(columns["borrower"])
        if "month" in at:
            columns["month"] = pc.floor_temporal(read_dates(table, at["month"], may_be_blank=True), unit="month")
        rows = as_rows(table, ROWS, columns | read_figures(table, at, QUANTITIES))
        for names in (("ipoc", "borrower"), ("rating", "pd", "lgd")):
            is_blank = pc.is_null(pc.coalesce(*(rows[name].cast(pa.string()) for name in names)))
            table.refuse(is_blank, _("the row has no {names}", names=joined(_(" and no "), names)))
        emit("rows", rows)
    return document_of(table for table, _at in tables)


READER = Reader("ratings", 3, {"rows": ROWS}, read)
