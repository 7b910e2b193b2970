"""The user's table of lenders."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.identifiers import read_cnpj_roots
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.typed import as_rows, read_truths, require_range, typed_tables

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


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    notes = []
    for table, at in typed_tables(stream, NAMES, REQUIRED):
        segments = pc.utf8_lower(table.text(at["macro_segment"]))
        is_known = pc.match_substring_regex(segments, "^(b[124]|b3[cs]?|n[1-4])$")
        table.refuse(pc.invert(is_known), _("the value is not b1 to b4 or n1 to n4"), at["macro_segment"])
        columns = {"institution": read_cnpj_roots(table, at["cnpj_root"]), "macro_segment": segments}
        if "name" in at:
            columns["name"] = table.text(at["name"])
        if "is_automaker_bank" in at:
            columns["is_automaker_bank"] = read_truths(table, at["is_automaker_bank"])
        if "year" in at:
            years = columns["year"] = read_numbers(table, [at["year"]])[at["year"]]
            require_range(
                table, at["year"], pc.if_else(pc.equal(pc.floor(years), years), years, 0), 1900, 2200, _("a year")
            )
        if "employees" in at:
            columns["employees"] = read_numbers(table, [at["employees"]])[at["employees"]]
            require_range(table, at["employees"], columns["employees"], 1e-9, 1e7, _("a positive head count"))
        emit("rows", as_rows(table, ROWS, columns))
        notes += table.notes
    return Document("table", notes=notes)


READER = Reader("institutions", 1, {"rows": ROWS}, read)
