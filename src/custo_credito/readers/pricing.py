"""The user's pricing assumptions. Any column of the pricing_assumptions seed can be overridden."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import read_dates
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.typed import as_rows, read_truths, require_range, typed_tables

PERCENT = (0, 49, "a percentage from 0 to 49")
RATE = (-100, 10_000, "a percentage")
RANGES = {
    "admin_cost_brl": (0, 1e15, "an amount that is not negative"),
    "target_raroc_pct": RATE,
    "confidence": (0.01, 0.99999, "from 0.01 to 0.99999, or a percentage with %"),
    "spread_pct_aa": RATE,
    "funding_pct_aa": RATE,
    "opportunity_pct_aa": RATE,
    "provision_pct": (0, 100, "a percentage from 0 to 100"),
    **dict.fromkeys(("pis_pct", "cofins_pct", "irpj_pct", "csll_pct"), PERCENT),
}
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64(), "portfolio": pa.string()}
    | dict.fromkeys(RANGES, pa.float64())
    | {"book_date": pa.date32(), "on_lending": pa.bool_()}
)
NAMES: dict[str, tuple[str, ...]] = dict.fromkeys(RANGES, ())
NAMES |= {
    "portfolio": ("carteira",),
    "admin_cost_brl": ("custo_administrativo", "custos_administrativos", "custo_administrativo_r", "admin_cost"),
    "target_raroc_pct": ("raroc_alvo", "raroc_meta", "meta_de_raroc"),
    "confidence": ("confianca", "nivel_de_confianca"),
    "book_date": ("data_base", "data_da_carteira"),
    "on_lending": ("repasse", "repasse_bndes"),
}
REQUIRED = ("portfolio", "admin_cost_brl")


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    notes = []
    for table, at in typed_tables(stream, NAMES, REQUIRED):
        given = {name: position for name, position in at.items() if name in RANGES}
        numbers = read_numbers(table, given.values(), fractions=[at["confidence"]] if "confidence" in at else [])
        table.refuse(pc.is_null(numbers[at["admin_cost_brl"]]), "the value is missing", at["admin_cost_brl"])
        for column, position in given.items():
            require_range(table, position, numbers[position], *RANGES[column])
        columns = {column: numbers[position] for column, position in given.items()}
        if "book_date" in at:
            columns["book_date"] = read_dates(table, at["book_date"], may_be_blank=True)
        if "on_lending" in at:
            columns["on_lending"] = read_truths(table, at["on_lending"])
        emit("rows", as_rows(table, ROWS, columns | {"portfolio": table.text(at["portfolio"])}))
        notes += table.notes
    return Document("table", notes=notes)


READER = Reader("pricing", 2, {"rows": ROWS}, read)
