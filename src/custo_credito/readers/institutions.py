"""The user's table of lenders."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.identifiers import read_cnpj_roots
from custo_credito.readers.quantities import Quantity
from custo_credito.readers.typed import as_rows, document_of, read_figures, read_truths, typed_tables

ROWS = pa.schema(
    {
        "sheet": pa.string(),
        "line": pa.int64(),
        "institution": pa.string(),
        "name": pa.string(),
        "macro_segment": pa.string(),
        "is_automaker_bank": pa.bool_(),
        "year": pa.int32(),
        "employees": pa.float64(),
    }
)
NAMES = {
    "cnpj_root": ("cnpj", "raiz_cnpj", "raiz_do_cnpj", "cnpj_raiz", "cnpj_base"),
    "name": ("nome", "instituicao", "nome_da_instituicao", "razao_social"),
    "macro_segment": ("macrossegmento", "macrosegmento", "macro_segmento", "tcb"),
    "is_automaker_bank": ("banco_de_montadora", "banco_montadora", "montadora"),
    "year": ("ano",),
    "employees": ("funcionarios", "empregados", "numero_de_funcionarios"),
}
REQUIRED = ("cnpj_root", "macro_segment")
QUANTITIES = {
    "year": Quantity(1900, 2200, _("a year"), "year"),
    "employees": Quantity(1e-9, 1e7, _("a positive head count"), "mean_count"),
}


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = list(typed_tables(stream, NAMES, REQUIRED, quantities=QUANTITIES))
    for table, at in tables:
        segments = pc.utf8_lower(table.text(at["macro_segment"]))
        is_known = pc.match_substring_regex(segments, "^(b[124]|b3[cs]?|n[1-4])$")
        table.refuse(pc.invert(is_known), _("the value is not b1 to b4 or n1 to n4"), at["macro_segment"])
        columns = {"institution": read_cnpj_roots(table, at["cnpj_root"]), "macro_segment": segments}
        if "name" in at:
            columns["name"] = table.text(at["name"])
        if "is_automaker_bank" in at:
            columns["is_automaker_bank"] = read_truths(table, at["is_automaker_bank"])
        emit("rows", as_rows(table, ROWS, columns | read_figures(table, at, QUANTITIES)))
    return document_of(table for table, _at in tables)


READER = Reader("institutions", 2, {"rows": ROWS}, read)
