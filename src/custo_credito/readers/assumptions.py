"""The user's rating scales, volatilities, correlations, stresses and Selic paths, told apart by their columns."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _, all_of
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import read_dates
from custo_credito.readers.headers import Header
from custo_credito.readers.portfolios import NAMES as TAPE_NAMES
from custo_credito.readers.portfolios import QUANTITIES as TAPE_QUANTITIES
from custo_credito.readers.quantities import Quantity
from custo_credito.readers.tables import Table, read_tables
from custo_credito.readers.text import read_all
from custo_credito.readers.typed import as_rows, document_of, find_columns, prepare, read_figures, slugs

NAMES = {name: TAPE_NAMES[name] for name in ("rating", "pd", "pd_sd", "lgd", "sector")} | {
    "modality": ("modalidade", "modality_key"),
    "stage": ("estagio", "estinstfin"),
    "carteira": ("cartprovmin",),
    "days_late_from": ("days_late", "dias_de_atraso", "dias_atraso", "atraso_a_partir_de"),
    "relative_sd": ("volatilidade", "volatilidade_relativa", "desvio_relativo"),
    "sector_a": ("setor_a", "setor_1"),
    "sector_b": ("setor_b", "setor_2"),
    "correlation": ("correlacao",),
    "stress": ("estresse",),
    "pd_multiplier": ("multiplicador_pd", "multiplicador_da_pd"),
    "lgd_add": ("acrescimo_lgd", "acrescimo_da_lgd"),
    "largest_defaults": ("maiores_devedores",),
    "scenario": ("cenario",),
    "month": ("mes", "data", "reference_month"),
    "selic_pct_aa": ("selic", "selic_a_a", "taxa_selic"),
}
SCALE_KEYS = ("rating", "stage", "carteira", "days_late_from", "modality")
KINDS = {
    "scale": (("|".join(SCALE_KEYS), "pd|lgd"), ("pd_sd",)),
    "volatility": (("sector", "relative_sd"), ()),
    "correlation": (("sector_a", "sector_b", "correlation"), ()),
    "selic": (("scenario", "month", "selic_pct_aa"), ()),
    "stress": (("stress", "pd_multiplier|lgd_add|largest_defaults"), ("sector",)),
}
"""Each kind's required and optional columns."""
SIGNED = Quantity(-1, 1, _("from -1 to 1, or a percentage with %"), "fraction")
RANGES = {name: TAPE_QUANTITIES[name] for name in ("pd", "pd_sd", "lgd")} | {
    "pd_multiplier": Quantity(0, 1000, _("from 0 to 1000, or a change such as +50%"), "multiplier"),
    "lgd_add": SIGNED,
    "largest_defaults": Quantity(0, 100_000, _("a number of borrowers"), "count"),
    "days_late_from": Quantity(0, 100_000, _("a number of days"), "days"),
    "relative_sd": Quantity(0, 10, _("from 0 to 10, or a percentage with %"), "fraction", is_yearly=True),
    "correlation": SIGNED,
    "selic_pct_aa": Quantity(0, 100, _("a percentage from 0 to 100"), "interest", is_yearly=True),
}
HEADER = Header(NAMES, [required for required, _optional in KINDS.values()], RANGES)
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64(), "kind": pa.string()}
    | {name: pa.float64() if name in RANGES else pa.date32() if name == "month" else pa.string() for name in NAMES}
)
UNSTRESSED = "none"
LOWEST_SELIC = 1.0
"""A path that never reaches this was typed in fractions."""


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    expected = _("those of a scale, volatilities, correlations, stresses or Selic paths")
    tables = read_tables(read_all(stream), HEADER, expected)
    for table in tables:
        kind, at = _kind(table)
        columns = {name: table.text(position) for name, position in at.items()} | read_figures(table, at, RANGES)
        columns |= {name: slugs(cells) for name, cells in columns.items() if name.startswith("sector")}
        if kind == "scale":
            _check_scale(table, at, columns)
        if kind == "stress":
            is_reserved = pc.equal(columns["stress"], UNSTRESSED)
            table.refuse(is_reserved, _("the name none is reserved for the portfolio without a stress"), at["stress"])
        if kind == "selic" and len(table):
            columns["month"] = pc.floor_temporal(read_dates(table, at["month"]), unit="month")
            if 0 < pc.max(columns["selic_pct_aa"]).as_py() < LOWEST_SELIC:
                raise table.error(_("Selic is in percent a year, as 14.75, not a fraction"), 0, at["selic_pct_aa"])
        if kind == "correlation":
            is_own = pc.and_(pc.equal(columns["sector_a"], columns["sector_b"]), pc.less(columns["correlation"], 1))
            table.refuse(is_own, _("a sector's correlation with itself must be 1"), at["correlation"])
        emit("rows", as_rows(table, ROWS, columns | {"kind": pa.repeat(kind, len(table))}))
    return document_of(tables)


def _kind(table: Table) -> tuple[str, dict[str, int]]:
    """Finds the kind of table and its columns, and cuts it to its records."""
    found = find_columns(table, HEADER)
    kinds = [kind for kind, (required, _optional) in KINDS.items() if not Header(NAMES, [required]).lacks(list(found))]
    if len(kinds) > 1:
        raise table.error(
            _("the table has the columns of both {names}; give each its own file or sheet", names=all_of(kinds))
        )
    if table.find({"exposure": TAPE_NAMES["exposure"]}):
        raise table.error(_("a table with exposures is a loan tape"))
    if table.find({"ipoc": (), "borrower": ("cpf", "cnpj", "cpf_cnpj")}):
        raise table.error(_("a table that names loans or borrowers is not a scale"))
    required, optional = KINDS[kinds[0]]
    at = {name: found[name] for name in "|".join((*required, *optional)).split("|") if name in found}
    prepare(table, at, required, RANGES)
    return kinds[0], at


def _check_scale(table: Table, at: dict[str, int], columns: dict[str, pa.Array]) -> None:
    for names, cause in (
        (SCALE_KEYS, _("the row does not say which loans it is for")),
        (("pd", "lgd"), _("the value is missing")),
    ):
        given = [name for name in names if name in at]
        table.refuse(pc.is_null(pc.coalesce(*(columns[name].cast(pa.string()) for name in given))), cause, at[given[0]])
    for name, pattern, what in (
        ("stage", r"^(\pL\D*)?[123]([.,]0)?$", _("1, 2 or 3")),
        ("carteira", "^[Cc] ?[1-5]$", _("C1 to C5")),
    ):
        if name in at:
            table.refuse(
                pc.invert(pc.match_substring_regex(columns[name], pattern)),
                _("the value must be {what}", what=what),
                at[name],
            )


READER = Reader("assumptions", 4, {"rows": ROWS}, read)
