"""The user's loan tapes. Messages never repeat an obligor, who may be named by a CPF."""

from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.headers import Header
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import Table, drop_footer, read_tables
from custo_credito.readers.text import read_all, slug
from custo_credito.readers.typed import as_rows, note_unknown_columns, require_range, require_values, slugs

PLACE = {"sheet": pa.string(), "line": pa.int64()}
SCR_PREFIX = "3040:"
"""How the key of a 3040's portfolio starts, and a tape's may not."""
TABLES = {
    "loans": pa.schema(
        PLACE
        | dict.fromkeys(("portfolio", "obligor", "rating"), pa.string())
        | dict.fromkeys(("exposure_brl", "pd", "pd_sd", "lgd"), pa.float64())
        | {"has_sectors": pa.bool_(), "sector": pa.string()}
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
HEADER = Header(NAMES, [REQUIRED])
GCPM = ("number", "name", "business", "country", "ead", "lgd", "pd", "default")
"""The columns of a portfolio for R's GCPM package. Those after them are its sectors' weights."""
WEIGHT_PREFIXES = ("w_", "peso_")
FRACTION = _("from 0 to 1, or a percentage with %")


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    notes = []
    for table in read_tables(read_all(stream), HEADER, _("exposure, and pd or rating")):
        at, sectors = _columns(table)
        if (sectors and "sector" in at) or len(set(sectors.values())) < len(sectors):
            raise table.error(_("give either one sector column or one w_ column for each sector"))
        fractions = [*(at[name] for name in ("pd", "pd_sd", "lgd") if name in at), *sectors]
        numbers = read_numbers(table, [at["exposure"], *fractions], fractions=fractions)
        table.refuse(pc.is_null(numbers[at["exposure"]]), _("the value is missing"), at["exposure"])
        require_range(table, at["exposure"], numbers[at["exposure"]], 0, 1e15, _("an amount that is not negative"))
        for position in fractions:
            require_range(table, position, numbers[position], 0, 1, FRACTION)

        columns = {name: table.text(at[name]) for name in ("portfolio", "obligor", "rating") if name in at}
        columns |= {name: numbers[at[name]] for name in ("pd", "pd_sd", "lgd") if name in at}
        columns["exposure_brl"] = numbers[at["exposure"]]
        columns["has_sectors"] = pa.repeat(bool(sectors) or "sector" in at, len(table))
        if "sector" in at:
            columns["sector"] = slugs(table.text(at["sector"]))
        loans = as_rows(table, TABLES["loans"], columns)
        table.refuse(
            pc.and_(pc.is_null(loans["pd"]), pc.is_null(loans["rating"])), _("the row has no pd and no rating")
        )
        reserved = pc.match_substring_regex(loans["portfolio"].cast(pa.string()), f"^({SCR_PREFIX}|paper:)")
        table.refuse(reserved, _("names that start with 3040: or paper: are reserved"), at.get("portfolio"))
        emit("loans", loans)
        total = sum((pc.fill_null(numbers[n], 0.0).to_numpy() for n in sectors), np.zeros(len(table)))
        table.refuse(total > 1 + 1e-9, _("the sector weights add up to more than one"))
        for position, sector in sectors.items():
            _emit_weights(table, pa.repeat(sector, len(table)), numbers[position], emit)
        notes += table.notes
    return Document("table", notes=notes)


def _columns(table: Table) -> tuple[dict[str, int], dict[int, str]]:
    """Cuts the footer off, and finds the named columns and each sector's weights."""
    at, titles = table.find(NAMES), [slug(title) for title in table.header]
    if {"defaulted", "defaults"} & set(titles) and {"year", "date"} & set(titles):
        raise table.error(_("a table of past defaults is a history, not a loan tape"))
    sectors = {n: title.partition("_")[2] for n, title in enumerate(titles) if title.startswith(WEIGHT_PREFIXES)}
    is_gcpm = tuple(titles[: len(GCPM)]) == GCPM
    if is_gcpm:
        at = {"obligor": 1, "exposure": 4, "lgd": 5, "pd": 6}
        sectors = {n: title for n, title in enumerate(titles) if n >= len(GCPM) and title}
    drop_footer(table, at.get("portfolio", at.get("obligor", 0)))
    note_unknown_columns(table, [*at.values(), *sectors, *range(len(GCPM) * is_gcpm)])
    require_values(table, [at[name] for name in ("portfolio", "obligor") if name in at])
    if is_gcpm and pc.any(pc.not_equal(pc.utf8_lower(table.text(GCPM.index("default"))), "poisson")).as_py():
        table.notes.append(_("defaults are taken as Poisson, whatever column Default says"))
    return at, sectors


def _emit_weights(table: Table, sectors: pa.Array, weights: pa.Array, emit: Emit) -> None:
    rows = as_rows(table, TABLES["weights"], {"sector": sectors, "sector_weight": weights})
    emit("weights", rows.filter(pc.and_(pc.is_valid(sectors), pc.greater(weights, 0))))


READER = Reader("portfolios", 3, TABLES, read)
