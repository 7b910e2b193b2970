"""IF.data's exports for individual institutions: summary, assets, liabilities and income statement."""

import re
from collections.abc import Sequence
from typing import IO, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import read_dates
from custo_credito.readers.identifiers import read_cnpj_roots
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import Table, read_tables
from custo_credito.readers.text import read_all, slug
from custo_credito.readers.typed import as_rows, has_columns

PLACE = {"sheet": pa.string(), "line": pa.int64(), "reference_date": pa.date32(), "institution": pa.string()}
TABLES = {
    "items": pa.schema(PLACE | {"ifdata_item": pa.string(), "thousands": pa.float64()}),
    "lenders": pa.schema(PLACE | {"name": pa.string(), "macro_segment": pa.string()}),
}
NAMES = {"codigo": ("code",), "data": ("date",), "tcb": (), "instituicao_financeira": ("instituicao", "institution")}
INDIVIDUAL_ONLY = {"conglomerado", "conglomerado_financeiro", "conglomerado_prudencial", "ti"}
ITEMS = {
    *("ativo_total", "ativo_total_ajustado", "permanente_ajustado", "carteira_de_credito_classificada"),
    *("operacoes_de_credito", "aplicacoes_interfinanceiras_de_liquidez", "tvm_e_instrumentos_financeiros_derivativos"),
    *("depositos_a_vista", "depositos_de_poupanca", "depositos_a_prazo", "deposito_total", "captacoes"),
    *("patrimonio_liquido", "lucro_liquido", "juros_sobre_capital_proprio"),
    *("rendas_de_operacoes_de_credito", "rendas_de_operacoes_de_arrendamento_mercantil", "rendas_de_operacoes_com_tvm"),
    *("rendas_de_operacoes_com_instrumentos_financeiros_derivativos", "despesas_de_captacao"),
    *("despesas_de_obrigacoes_por_emprestimos_e_repasses", "despesas_de_operacoes_de_arrendamento_mercantil"),
    *("resultado_de_provisao_para_creditos_de_dificil_liquidacao", "rendas_de_prestacao_de_servicos"),
    *("rendas_de_tarifas_bancarias", "despesas_de_pessoal", "despesas_administrativas"),
}
"""The columns that are read. The cosif_concepts seed says what each stands for."""
FORMULA = re.compile(r"\s*\([a-z]\d?\).*", re.IGNORECASE | re.DOTALL)


def is_header(cells: Sequence[str]) -> bool:
    return has_columns(cells, NAMES, ("codigo", "data", "instituicao_financeira"))


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = read_tables(read_all(stream), is_header, "Instituição financeira, Código and Data")
    days = [day for table in tables if (day := _read_table(table, emit))]
    notes = [note for table in tables for note in table.notes]
    return Document("export", reference_date=max(days, default=None), notes=notes)


def _read_table(table: Table, emit: Emit) -> Any:
    at = table.find(NAMES)
    if not INDIVIDUAL_ONLY & set(map(slug, table.header)):
        raise table.error("it is an export by conglomerate, whose codes are not CNPJs; export individual institutions")
    # Lower header rows, and the totals at the foot, have neither a code nor a date.
    is_lender = np.asarray(pc.or_(pc.is_valid(table.text(at["codigo"])), pc.is_valid(table.text(at["data"]))))
    is_lender = is_lender & np.asarray(pc.not_equal(table.columns[at["data"]], table.header[at["data"]]))
    for row in range(min(2, int(is_lender.argmax()) if is_lender.any() else len(table))):
        table.header = [table.text(n)[row].as_py() or title for n, title in enumerate(table.header)]
    table.keep(is_lender)
    short, table.lines = table.lines < 0, np.abs(table.lines)
    table.refuse(short, "the row has fewer fields than the header; is the file truncated?")

    place = {"reference_date": read_dates(table, at["data"]), "institution": read_cnpj_roots(table, at["codigo"])}
    profile = {"name": table.text(at["instituicao_financeira"])}
    if "tcb" in at:
        profile["macro_segment"] = pc.utf8_lower(table.text(at["tcb"]))
    emit("lenders", as_rows(table, TABLES["lenders"], place | profile))

    items = {n: item for n, title in enumerate(table.header) if (item := slug(FORMULA.sub("", title))) in ITEMS}
    if not items:
        table.notes.append("it has none of the columns that are used, so only names and macro-segments were read")
    for position, values in read_numbers(table, items, usual=",").items():
        cause = "the value is not a whole number of thousands; was a thousands separator read as a decimal point?"
        table.refuse(pc.not_equal(values, pc.floor(values)), cause, position)
        columns = place | {"ifdata_item": pa.repeat(items[position], len(table)), "thousands": values}
        emit("items", as_rows(table, TABLES["items"], columns).filter(pc.is_valid(values)))
    return pc.max(place["reference_date"]).as_py()


READER = Reader("ifdata", 1, TABLES, read)
