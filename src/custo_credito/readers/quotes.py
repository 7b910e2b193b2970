"""New loans to be priced. `custo quote` and `custo_credito.price` pass theirs through here too."""

from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _, all_of, either
from custo_credito.readers import pricing
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import read_dates
from custo_credito.readers.headers import Header
from custo_credito.readers.personal import names_a_borrower
from custo_credito.readers.portfolios import NAMES as TAPE_NAMES
from custo_credito.readers.quantities import Quantity
from custo_credito.readers.tables import Table
from custo_credito.readers.typed import (
    AMOUNT,
    FRACTION,
    YEARLY_FRACTION,
    as_rows,
    document_of,
    find_columns,
    hide_cpfs,
    note_unknown_columns,
    read_choices,
    read_figures,
    read_truths,
    require_values,
    slugs,
    spelled,
    typed_tables,
)

OVERRIDES = (
    *("target_raroc_pct", "confidence", "funding_pct_aa", "opportunity_pct_aa", "provision_pct"),
    *("pis_pct", "cofins_pct", "irpj_pct", "csll_pct", "cbs_ibs_pct"),
    *("provision_floor_pct", "capital_ratio_pct", "risk_weight_pct"),
)
RANGES = {
    "amount": Quantity(0.01, 1e15, _("an amount in reais above zero"), "reais"),
    "term_months": Quantity(1, 600, _("from 1 to 600 months"), "months"),
    "grace_months": Quantity(0, 600, _("from 0 to 600 months"), "months"),
    "pd": YEARLY_FRACTION,
    "lgd": FRACTION,
    **dict.fromkeys(("upfront_cost_brl", "fee_brl", "insurance_brl"), AMOUNT),
    "offered_rate_pct_am": Quantity(-20, 100, _("a percentage a month, of at most 100"), "monthly_interest"),
    "prepayment_pct_aa": Quantity(0, 100, _("a percentage from 0 to 100"), "percent", is_yearly=True),
    "index_pct": Quantity(10, 1000, _("a percentage from 10 to 1000"), "percent"),
    "funding_spread_pp": Quantity(-50, 100, _("from -50 to 100 points a year"), "percent", is_yearly=True),
    "running_cost_pct_aa": pricing.RANGES["admin_cost_pct_aa"],
} | {name: pricing.RANGES[name] for name in OVERRIDES}
RANGES["funding_pct_aa"] = pricing.RATE._replace(low=0, high=1000, what=_("a percentage from 0 to 1000"))
CHOICES = pricing.CHOICES | {
    "amortisation": spelled(price="tabela_price", sac="", bullet="americano"),
    "day_count": spelled(months="meses", calendar="calendario dias_corridos"),
    "index": spelled(cdi="di", fixed="pre prefixado"),
    "borrower": spelled(pf="pessoa_fisica", pj="pessoa_juridica"),
    "iof_regime": spelled(
        standard="padrao", simples="simples_nacional mei", rural="", zero="0 finame", exempt="isento"
    ),
}
NAMES = {name: pricing.NAMES[name] for name in (*OVERRIDES, *pricing.CHOICES, "portfolio", "modality")}
NAMES |= {name: TAPE_NAMES[name] for name in ("pd", "rating", "lgd", "sector")} | {
    "quote": ("cotacao", "proposta"),
    "amount": ("valor", "amount_brl"),
    "term_months": ("prazo", "prazo_meses", "prazo_em_meses", "meses", "months"),
    "amortisation": ("amortization", "amortizacao", "sistema"),
    "grace_months": ("carencia", "carencia_meses"),
    "borrower": ("tomador", "pessoa"),
    "date": ("data",),
    "iof_regime": ("regime_de_iof", "regime_do_iof", "regime_iof"),
    "upfront_cost_brl": ("custo_inicial",),
    "running_cost_pct_aa": ("custo_anual",),
    "fee_brl": ("tarifa",),
    "insurance_brl": ("seguro", "insurance"),
    "offered_rate_pct_am": ("offered_rate", "taxa_ofertada", "taxa_oferecida"),
    "first_due_date": ("primeiro_vencimento", "data_do_primeiro_vencimento"),
    "day_count": ("contagem_de_dias",),
    "finance_iof": ("iof_financiado", "financiar_iof"),
    "prepayment_pct_aa": ("prepayment", "pre_pagamento", "liquidacao_antecipada"),
    "index": ("indexador",),
    "index_pct": ("percentual_do_indexador", "percentual_do_cdi", "do_cdi"),
    "funding_spread_pp": ("funding_spread", "spread_de_captacao"),
}
REQUIRED = ("quote", "amount", "term_months", "pd|rating")
HEADER = Header(NAMES, [REQUIRED], RANGES)
DATES = ("date", "first_due_date")
OBSERVED = pa.array(["observed", "observado", "observada"])
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64()}
    | {name: pa.float64() if name in RANGES else pa.date32() if name in DATES else pa.string() for name in NAMES}
    | dict.fromkeys(("finance_iof", "observes_prepayment"), pa.bool_())
)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = list(typed_tables(stream, NAMES, REQUIRED, quantities=RANGES))
    for table, at in tables:
        emit("rows", _rows(table, at, _public_names(table, at["quote"])))
    return document_of(table for table, _at in tables)


def read_given(table: Table) -> pa.Table:
    """A program's quotes. Every row is one, and is named by its number unless it has a name."""
    at = find_columns(table, HEADER)
    if missing := [need for need in REQUIRED[1:] if not at.keys() & set(need.split("|"))]:
        raise InputError(_("a quote needs {columns}", columns=all_of(either(need.split("|")) for need in missing)))
    note_unknown_columns(table, list(at.values()))
    require_values(table, [at[name] for name in REQUIRED if name in at])
    hide_cpfs(table, at)
    return _rows(table, at, _public_names(table, at["quote"]) if "quote" in at else pa.array(table.lines.astype(str)))


def _rows(table: Table, at: dict[str, int], names: pa.Array) -> pa.Table:
    """A contract that cannot exist is read like any other. The models say so, and price the rest."""
    columns = {name: table.text(position) for name, position in at.items()} | {"quote": names}
    if "prepayment_pct_aa" in at:
        is_observed = pc.is_in(pc.utf8_lower(columns["prepayment_pct_aa"]), OBSERVED)
        table.columns[at["prepayment_pct_aa"]] = pc.if_else(is_observed, "", table.columns[at["prepayment_pct_aa"]])
        columns["observes_prepayment"] = pc.if_else(is_observed, True, None)
    columns |= read_figures(table, at, RANGES) | read_choices(table, at, CHOICES)
    columns |= {name: read_dates(table, at[name], may_be_blank=True) for name in DATES if name in at}
    if "sector" in at:
        columns["sector"] = slugs(columns["sector"])
    if "finance_iof" in at:
        columns["finance_iof"] = read_truths(table, at["finance_iof"])
    rows = as_rows(table, ROWS, columns)
    table.refuse(pc.and_(pc.is_null(rows["pd"]), pc.is_null(rows["rating"])), _("the row has no pd and no rating"))
    _refuse_odd_offers(table, at, rows)
    return rows


def _refuse_odd_offers(table: Table, at: dict[str, int], rows: pa.Table) -> None:
    has_share = pc.is_valid(rows["index_pct"])
    is_fixed = pc.fill_null(pc.equal(rows["index"], "fixed"), False)
    table.refuse(pc.and_(is_fixed, has_share), _("a fixed rate is no percentage of an index"), at.get("index_pct"))
    is_fixed = pc.or_(is_fixed, pc.and_(pc.is_null(rows["index"]), pc.invert(has_share)))
    is_negative = pc.and_(is_fixed, pc.less(rows["offered_rate_pct_am"], 0))
    table.refuse(is_negative, _("only a spread over an index may be negative"), at.get("offered_rate_pct_am"))


def _public_names(table: Table, column: int) -> pa.Array:
    """Null for a name that holds a borrower's identifier. Such a quote is called by its file and line."""
    names = table.text(column)
    is_private = np.array([names_a_borrower(name) for name in names.to_pylist()], bool)
    if is_private.any():
        table.remark("replaced_name", int(is_private.argmax()), column, "place")
    return pc.if_else(is_private, None, names)


READER = Reader("quotes", 4, {"rows": ROWS}, read)
