"""The user's rating scales, volatilities, correlations, stresses, Selic paths and what-ifs, told apart by columns."""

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
from custo_credito.readers.typed import (
    as_rows,
    document_of,
    find_columns,
    prepare,
    read_choices,
    read_figures,
    slugs,
    spelled,
)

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
    "what_if": ("e_se", "hipotese", "simulacao"),
    "segment": ("segmento",),
    "funding_change_pp": ("variacao_da_captacao",),
    "default_change_pct": ("variacao_da_inadimplencia",),
    "default_as_in_year": ("inadimplencia_como_em", "inadimplencia_do_ano"),
    "admin_change_pct": ("variacao_das_despesas", "variacao_das_despesas_administrativas"),
    "iof_change_pct": ("variacao_do_iof",),
    "pis_cofins_change_pp": ("variacao_do_pis_cofins", "variacao_do_pis_e_cofins"),
    "income_tax_change_pp": ("variacao_do_imposto_de_renda", "variacao_do_ir"),
    "taxes_as_in_year": ("tributos_como_em", "tributos_do_ano"),
}
CHANGE = Quantity(-100, 1000, _("a change of -100 to 1000 percent"), "percent")
YEAR = Quantity(1994, 2099, _("a year from 1994 to 2099"), "year")
CHANGES = {
    **dict.fromkeys(("default_change_pct", "admin_change_pct", "iof_change_pct"), CHANGE),
    **dict.fromkeys(("default_as_in_year", "taxes_as_in_year"), YEAR),
    "funding_change_pp": Quantity(-50, 100, _("from -50 to 100 points a year"), "percent", is_yearly=True),
    **dict.fromkeys(
        ("pis_cofins_change_pp", "income_tax_change_pp"), Quantity(-50, 45, _("from -50 to 45 points"), "percent")
    ),
}
SEGMENTS = spelled(
    total="todos all",
    pf="pessoas_fisicas households",
    pj="pessoas_juridicas companies",
    free="livre livres recursos_livres",
    earmarked="direcionado direcionados recursos_direcionados",
    free_pf="livre_pf livres_pf",
    free_pj="livre_pj livres_pj",
    earmarked_pf="direcionado_pf direcionados_pf",
    earmarked_pj="direcionado_pj direcionados_pj",
)
SCALE_KEYS = ("rating", "stage", "carteira", "days_late_from", "modality")
KINDS = {
    "scale": (("|".join(SCALE_KEYS), "pd|lgd"), ("pd_sd",)),
    "volatility": (("sector", "relative_sd"), ()),
    "correlation": (("sector_a", "sector_b", "correlation"), ()),
    "selic": (("scenario", "month", "selic_pct_aa"), ()),
    "stress": (("stress", "pd_multiplier|lgd_add|largest_defaults"), ("sector",)),
    "what_if": (("what_if",), ("segment", *CHANGES)),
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
    **CHANGES,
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
    expected = _("those of a scale, volatilities, correlations, stresses, Selic paths or what-ifs")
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
        if kind == "what_if":
            columns |= read_choices(table, at, {"segment": SEGMENTS})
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
    prepare(table, at, required, RANGES, has_totals=kinds[0] != "what_if")  # there, total is a segment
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


READER = Reader("assumptions", 5, {"rows": ROWS}, read)
