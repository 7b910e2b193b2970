"""BCB's new-loan rates by lender, as Olinda's taxaJuros gives them: JSON, or CSV and xlsx saved from it."""

from collections.abc import Callable
from dataclasses import replace
from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import is_date, read_dates
from custo_credito.readers.footers import drop_footer
from custo_credito.readers.headers import Header
from custo_credito.readers.identifiers import read_cnpj_roots
from custo_credito.readers.numbers import MISSING, read_numbers, require_range
from custo_credito.readers.records import tables_or_records
from custo_credito.readers.tables import Table
from custo_credito.readers.text import read_all, slug
from custo_credito.readers.typed import as_rows, require_values

NAMES = {
    "inicioperiodo": ("inicio_periodo",),
    "fimperiodo": ("fim_periodo",),
    "codigosegmento": ("codigo_segmento",),
    "codigomodalidade": ("codigo_modalidade",),
    "cnpj8": (),
    "taxajurosaoano": ("taxa_juros_ao_ano",),
    "instituicaofinanceira": ("instituicao_financeira",),
    "segmento": (),
    "modalidade": (),
    "anomes": ("ano_mes",),
}
REQUIRED = tuple(NAMES)[:6]
HEADER = Header(
    NAMES,
    [
        REQUIRED,
        ("inicioperiodo", "fimperiodo", "segmento", "modalidade", "cnpj8", "taxajurosaoano"),
        ("anomes", "modalidade", "cnpj8", "taxajurosaoano"),
    ],
)
"""The history names its modalities and has no codes. Its monthly part, housing, is households' and has no segment."""
SEGMENTS = {"pessoa_fisica": 1, "pessoa_juridica": 2}
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64(), "starts_on": pa.date32(), "ends_on": pa.date32()}
    | {"segment_code": pa.int32(), "rate_code": pa.int32(), "institution": pa.string(), "name": pa.string()}
    | {"rate_pct_aa": pa.float64(), "position": pa.int64(), "modality": pa.string(), "modality_words": pa.string()}
)
LONGEST_DAYS = 31
ROUND = 100
"""The service cuts a reply at the request's $top without saying so, and people ask for round numbers."""


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    data, notes, last = read_all(stream), [], None
    if b"POSICAO,IF_NM" in data[:1000]:
        raise InputError(
            _("the site's old export names lenders without their CNPJ; `custo fetch` gets it with them"), 1
        )
    for table in tables_or_records(data, HEADER, _("InicioPeriodo, cnpj8 and TaxaJurosAoAno")):
        rows = _rows(table)
        emit("rows", rows)
        notes += table.notes
        if len(rows):
            last = pc.max(rows["starts_on"]).as_py()
        if len(rows) and len(rows) % ROUND == 0:
            window = rows["starts_on"][-1].as_py()
            notes.append(
                _(
                    "it has exactly {count} rows, so $top probably cut it short, in the window of {window}",
                    count=len(rows),
                    window=window,
                )
            )
    return Document("olinda", reference_date=last, notes=notes)


def _rows(table: Table) -> pa.Table:
    at = table.find(NAMES)
    is_monthly = "inicioperiodo" not in at
    period = ["anomes"] if is_monthly else ["inicioperiodo", "fimperiodo"]
    drop_footer(table, at[period[0]], is_date)
    require_values(table, [at[name] for name in (*period, "cnpj8", "taxajurosaoano")])
    rate = at["taxajurosaoano"]
    days = [read_dates(table, at[name], is_day_first=True) for name in period]
    if is_monthly:
        months = days[0].to_numpy(zero_copy_only=False).astype("datetime64[M]")
        days = [pa.array(months.astype("datetime64[D]")), pa.array((months + 1).astype("datetime64[D]") - 1)]
    columns = {
        "position": pa.array(range(1, len(table) + 1)),  # a JSON reply is all on one line
        "starts_on": days[0],
        "ends_on": days[1],
        "institution": read_cnpj_roots(table, at["cnpj8"]),
        "rate_pct_aa": read_numbers(table, [rate])[rate],
    }
    require_range(table, rate, columns["rate_pct_aa"], -100, 1e6, _("a percentage a year"))
    span = pc.days_between(*days).to_numpy()
    table.refuse(
        (span < 0) | (span > LONGEST_DAYS), _("the period is not a week or a month; are its dates month-first?")
    )
    if "instituicaofinanceira" in at:
        columns["name"] = table.text(at["instituicaofinanceira"])
    return as_rows(table, ROWS, columns | _kinds(table, at, ["modalidade", *["segmento"] * (not is_monthly)]))


def _kinds(table: Table, at: dict[str, int], names: list[str]) -> dict[str, pa.Array]:
    """Each row's segment and modality, by their codes or, where the service left those blank, by their names."""
    codes = [at[name] for name in ("codigosegmento", "codigomodalidade") if name in at]
    is_coded = np.all([~np.asarray(pc.is_in(table.columns[n], MISSING)) for n in codes], axis=0) & (len(codes) == 2)
    if is_coded.all() or not at.keys() >= set(names):
        require_values(table, codes)
        return _codes(table, at)
    for name in names:
        table.refuse(np.asarray(pc.is_null(table.text(at[name]))) & ~is_coded, _("the value is missing"), at[name])
    if not is_coded.any():
        return _names(table, at)
    coded, named, order = replace(table), replace(table), np.argsort(np.argsort(~is_coded, kind="stable"))
    coded.keep(is_coded)
    named.keep(~is_coded)
    parts = [pa.table(_codes(coded, at)), pa.table(_names(named, at))]
    rows = pa.concat_tables(parts, promote_options="default").take(order)
    return {name: rows[name] for name in rows.column_names}


def _codes(table: Table, at: dict[str, int]) -> dict[str, pa.Array]:
    columns = {}
    for column, title in (("segment_code", "codigosegmento"), ("rate_code", "codigomodalidade")):
        codes = pc.replace_substring_regex(table.text(at[title]), r"[.,]0$|[.,\s']", "")
        table.refuse(pc.invert(pc.match_substring_regex(codes, r"^\d{1,9}$")), _("the value is not a code"), at[title])
        columns[column] = codes.cast(pa.int32())
    return columns


def _names(table: Table, at: dict[str, int]) -> dict[str, pa.Array]:
    """Only a name's letters count, since "Pré-fixado" became "Prefixado" and hyphens come and go."""

    def each(title: str, change: Callable[[str], object], kind: pa.DataType) -> pa.Array:
        cells = table.text(at[title])
        distinct = pc.unique(cells)
        return pa.array([change(cell) for cell in distinct.to_pylist()], kind).take(pc.index_in(cells, distinct))

    segments = pa.repeat(pa.scalar(1, pa.int32()), len(table))
    if "segmento" in at:
        segments = each("segmento", lambda cell: SEGMENTS.get(slug(cell or "pessoa_fisica")), pa.int32())
        table.refuse(pc.is_null(segments), _("the value is not Pessoa Física or Pessoa Jurídica"), at["segmento"])
    words = each("modalidade", lambda cell: slug(cell).replace("_", ""), pa.string())
    return {"segment_code": segments, "modality": table.text(at["modalidade"]), "modality_words": words}


READER = Reader("rates", 3, {"rows": ROWS}, read)
