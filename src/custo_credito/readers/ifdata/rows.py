"""The rows that every layout of IF.data gives."""

import re

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.identifiers import cnpj_root
from custo_credito.readers.tables import Table

PLACE = {"sheet": pa.string(), "line": pa.int64(), "reference_date": pa.date32(), "institution": pa.string()}
SCOPE = {"scope": pa.string()}
"""individual, financial or prudential. The last two list conglomerates, as C0010069, and the lenders in none."""
TABLES = {
    "items": pa.schema(PLACE | {"ifdata_item": pa.string(), "thousands": pa.float64(), "report": pa.string()} | SCOPE),
    "lenders": pa.schema(
        PLACE
        | dict.fromkeys(("name", "macro_segment", "financial_conglomerate", "prudential_conglomerate"), pa.string())
        | {"has_conglomerates": pa.bool_()}
        | SCOPE
    ),
}
CONGLOMERATE = re.compile(r"(?:C|100(?=\d{7}$))?(\d{1,8})")


def conglomerate_code(text: str) -> str | None:
    """Exports write C0010069 as 10069 or 10.069, and the prudential C0080099 as 1000080099."""
    found = CONGLOMERATE.fullmatch(re.sub(r"[.,]0$|[.,\s']", "", text.upper()))
    return f"C{int(found[1]):07d}" if found else None


def read_conglomerates(table: Table, column: int) -> pa.Array:
    cells = pc.if_else(pc.equal(table.columns[column], "null"), None, table.text(column))
    codes = pa.array([cell and conglomerate_code(cell) for cell in cells.to_pylist()], pa.string())
    table.refuse(pc.and_(pc.is_null(codes), pc.is_valid(cells)), _("the value is not a conglomerate's code"), column)
    return codes


def read_codes(table: Table, column: int, is_conglomerate: pa.Array) -> pa.Array:
    rows = zip(pc.fill_null(table.text(column), "").to_pylist(), is_conglomerate.to_pylist(), strict=True)
    codes = pa.array([conglomerate_code(text) if is_group else cnpj_root(text) for text, is_group in rows], pa.string())
    table.refuse(
        pc.is_null(codes), _("the value is not a CNPJ, its eight-character root or a conglomerate's code"), column
    )
    return codes
