"""The user's loan tapes. Messages never repeat an obligor, who may be named by a CPF."""

from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers import typed
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.headers import Header
from custo_credito.readers.personal import without_cpfs
from custo_credito.readers.tables import Table, read_tables
from custo_credito.readers.text import read_all, slug

PLACE = {"sheet": pa.string(), "line": pa.int64()}
SCR_PREFIX = "3040:"
"""How the key of a 3040's portfolio starts, and a tape's may not."""
TABLES = {
    "loans": pa.schema(
        PLACE
        | dict.fromkeys(("portfolio", "obligor", "rating"), pa.string())
        | dict.fromkeys(("exposure_brl", "pd", "pd_sd", "lgd"), pa.float64())
        | {"has_sectors": pa.bool_(), "sector": pa.string(), "contract": pa.string()}
    ),
    "weights": pa.schema(PLACE | {"sector": pa.string(), "sector_weight": pa.float64()}),
}
NAMES = {
    "portfolio": ("carteira",),
    "obligor": ("devedor", "cliente", "tomador"),
    "exposure": ("exposicao", "exposicao_r", "exposure_brl", "saldo", "saldo_devedor", "ead"),
    "pd": ("probabilidade_de_default", "probabilidade_de_inadimplencia"),
    "rating": ("classificacao", "classificacao_de_risco", "nivel_de_risco"),
    "pd_sd": ("desvio_padrao_pd", "desvio_padrao_da_pd", "desvio_pd"),
    "lgd": ("perda_dado_default", "perda_dada_a_inadimplencia"),
    "sector": ("setor",),
}
REQUIRED = ("exposure", "pd|rating")
QUANTITIES = {
    "exposure": typed.AMOUNT,
    "pd": typed.YEARLY_FRACTION,
    "pd_sd": typed.YEARLY_FRACTION,
    "lgd": typed.FRACTION,
}
HEADER = Header(NAMES, [REQUIRED], QUANTITIES)
GCPM = ("number", "name", "business", "country", "ead", "lgd", "pd", "default")
"""The columns of a portfolio for R's GCPM package. Those after them are its sectors' weights."""
WEIGHT_PREFIXES = ("w_", "peso_")
FRACTION = typed.FRACTION.what


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = read_tables(read_all(stream), HEADER, _("exposure, and pd or rating"))
    for table in tables:
        at, sectors = _columns(table)
        weights = {f"w_{sector}": position for position, sector in sectors.items()}
        if (sectors and "sector" in at) or len(weights) < len(sectors):
            raise table.error(_("give either one sector column or one w_ column for each sector"))
        quantities = QUANTITIES | dict.fromkeys(weights, typed.FRACTION)
        typed.prepare(table, at | weights, ("portfolio", "obligor", *REQUIRED), quantities, _gcpm_columns(table))
        if _gcpm_columns(table) and pc.any(pc.not_equal(pc.utf8_lower(table.text(len(GCPM) - 1)), "poisson")).as_py():
            table.notes.append(_("defaults are taken as Poisson, whatever column Default says"))
        numbers = typed.read_figures(table, at | weights, quantities)
        emit("loans", _loans(table, at, numbers, has_sectors=bool(sectors) or "sector" in at))
        total = sum((pc.fill_null(numbers[name], 0.0).to_numpy() for name in weights), np.zeros(len(table)))
        table.refuse(total > 1 + 1e-9, _("the sector weights add up to more than one"))
        for sector in sectors.values():
            _emit_weights(table, pa.repeat(sector, len(table)), numbers[f"w_{sector}"], emit)
    return typed.document_of(tables)


def _gcpm_columns(table: Table) -> range:
    return range(len(GCPM) if tuple(map(slug, table.header[: len(GCPM)])) == GCPM else 0)


def _columns(table: Table) -> tuple[dict[str, int], dict[int, str]]:
    """Finds the named columns, and each sector's weights."""
    at = typed.find_columns(table, HEADER) | typed.find_identifier(table)
    titles = [slug(without_cpfs(title)) for title in table.header]
    if {"defaulted", "defaults"} & set(titles) and {"year", "date"} & set(titles):
        raise table.error(_("a table of past defaults is a history, not a loan tape"))
    sectors = {n: title.partition("_")[2] for n, title in enumerate(titles) if title.startswith(WEIGHT_PREFIXES)}
    if _gcpm_columns(table):
        at = {"obligor": 1, "exposure": 4, "lgd": 5, "pd": 6}
        sectors = {n: title for n, title in enumerate(titles) if n >= len(GCPM) and title}
    # Only the sign counts here, since w_am and w_pb are the weights of two states.
    table.units |= {n: frozenset(["percent"] * ("%" in table.header[n])) for n in sectors}
    return at, sectors


def _loans(table: Table, at: dict[str, int], numbers: dict[str, pa.Array], *, has_sectors: bool) -> pa.Table:
    columns = {name: table.text(at[name]) for name in ("portfolio", "obligor", "rating", "contract") if name in at}
    columns |= numbers | {"exposure_brl": numbers["exposure"], "has_sectors": pa.repeat(has_sectors, len(table))}
    if "sector" in at:
        columns["sector"] = typed.slugs(table.text(at["sector"]))
    loans = typed.as_rows(table, TABLES["loans"], columns)
    table.refuse(pc.and_(pc.is_null(loans["pd"]), pc.is_null(loans["rating"])), _("the row has no pd and no rating"))
    reserved = pc.match_substring_regex(loans["portfolio"].cast(pa.string()), f"^({SCR_PREFIX}|paper:)")
    table.refuse(reserved, _("names that start with 3040: or paper: are reserved"), at.get("portfolio"))
    return loans


def _emit_weights(table: Table, sectors: pa.Array, weights: pa.Array, emit: Emit) -> None:
    rows = typed.as_rows(table, TABLES["weights"], {"sector": sectors, "sector_weight": weights})
    emit("weights", rows.filter(pc.and_(pc.is_valid(sectors), pc.greater(weights, 0))))


READER = Reader("portfolios", 4, TABLES, read)
