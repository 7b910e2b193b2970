"""New loans to be priced. `custo quote` passes its flags through here too."""

from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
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
    as_rows,
    document_of,
    read_choices,
    read_figures,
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
    "pd": Quantity(
        0,
        1 - 1e-9,
        _("from 0 to below 1, or a percentage with %; no rate pays for a certain default"),
        "fraction",
        is_yearly=True,
    ),
    "lgd": FRACTION,
    **dict.fromkeys(("upfront_cost_brl", "fee_brl"), AMOUNT),
    "running_cost_pct_aa": pricing.RANGES["admin_cost_pct_aa"],
} | {name: pricing.RANGES[name] for name in OVERRIDES}
RANGES["funding_pct_aa"] = pricing.RATE._replace(low=0, high=1000, what=_("a percentage from 0 to 1000"))
CHOICES = pricing.CHOICES | {
    "amortisation": spelled(price="tabela_price", sac="", bullet="americano"),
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
}
REQUIRED = ("quote", "amount", "term_months", "pd|rating")
HEADER = Header(NAMES, [REQUIRED], RANGES)
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64()}
    | {name: pa.float64() if name in RANGES else pa.date32() if name == "date" else pa.string() for name in NAMES}
)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = list(typed_tables(stream, NAMES, REQUIRED, quantities=RANGES))
    for table, at in tables:
        emit("rows", _rows(table, at))
    return document_of(table for table, _at in tables)


def _rows(table: Table, at: dict[str, int]) -> pa.Table:
    columns = {name: table.text(position) for name, position in at.items()} | read_figures(table, at, RANGES)
    columns["quote"] = _public_names(table, at["quote"])
    columns |= read_choices(table, at, CHOICES)
    if "sector" in at:
        columns["sector"] = slugs(columns["sector"])
    if "date" in at:
        columns["date"] = read_dates(table, at["date"], may_be_blank=True)
    rows = as_rows(table, ROWS, columns)
    table.refuse(pc.and_(pc.is_null(rows["pd"]), pc.is_null(rows["rating"])), _("the row has no pd and no rating"))
    is_late = pc.greater_equal(rows["grace_months"], rows["term_months"])
    table.refuse(is_late, _("grace must end before the term, which includes it"), at.get("grace_months"))
    return rows


def _public_names(table: Table, column: int) -> pa.Array:
    """Null for a name that holds a borrower's identifier. Such a quote is called by its file and line."""
    names = table.text(column)
    is_private = np.array([names_a_borrower(name) for name in names.to_pylist()], bool)
    if is_private.any():
        table.remark("replaced_name", int(is_private.argmax()), column, "place")
    return pc.if_else(is_private, None, names)


READER = Reader("quotes", 3, {"rows": ROWS}, read)
