"""IF.data, for lenders and conglomerates: the site's exports, and the Olinda service's CSV and JSON."""

from collections.abc import Sequence
from typing import IO

from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.headers import Header
from custo_credito.readers.ifdata.exports import NAMES, REQUIRED, read_export
from custo_credito.readers.ifdata.olinda import REGISTER, VALUES, read_register, read_values
from custo_credito.readers.ifdata.rows import TABLES
from custo_credito.readers.records import tables_or_records
from custo_credito.readers.text import read_all

HEADER = Header({**dict.fromkeys((*VALUES, *REGISTER), ()), **NAMES}, [REQUIRED, VALUES, REGISTER])
LAYOUTS = {
    "export": (REQUIRED, read_export),
    "olinda_values": (VALUES, read_values),
    "olinda_register": (REGISTER, read_register),
}


def is_header(cells: Sequence[str]) -> bool:
    return HEADER(cells)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = tables_or_records(read_all(stream), HEADER, _("Instituição, Código and Data, or Olinda's columns"))
    layout, days = "olinda_values", []
    for table in tables:
        layout = next(name for name, (columns, _read) in LAYOUTS.items() if HEADER.known(table.header) >= set(columns))
        days.append(LAYOUTS[layout][1](table, emit))
    notes = [note for table in tables for note in table.notes]
    return Document(layout, reference_date=max(filter(None, days), default=None), notes=notes)


READER = Reader("ifdata", 6, TABLES, read)
