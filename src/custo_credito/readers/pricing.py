"""The user's pricing assumptions. Any column of the pricing_assumptions seed can be overridden."""

from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import read_dates
from custo_credito.readers.headers import Header
from custo_credito.readers.portfolios import SCR_PREFIX
from custo_credito.readers.quantities import Quantity
from custo_credito.readers.tables import Table
from custo_credito.readers.typed import (
    AMOUNT,
    as_rows,
    document_of,
    read_choices,
    read_figures,
    read_truths,
    spelled,
    typed_tables,
)

PERCENT = Quantity(0, 49, _("a percentage from 0 to 49"), "percent")
RATE = Quantity(-100, 10_000, _("a percentage"), "interest", is_yearly=True)
RANGES = {
    **dict.fromkeys(("admin_cost_brl", "fees_brl"), AMOUNT._replace(is_yearly=True)),
    **dict.fromkeys(
        ("admin_cost_pct_aa", "fees_pct_aa"),
        Quantity(0, 1000, _("a percentage of the balance"), "percent", is_yearly=True),
    ),
    "target_raroc_pct": RATE,
    "confidence": Quantity(0.01, 0.99999, _("from 0.01 to 0.99999, or a percentage with %"), "fraction"),
    "spread_pct_aa": RATE._replace(kind="percent"),
    "funding_pct_aa": RATE,
    "opportunity_pct_aa": RATE,
    "provision_pct": Quantity(0, 100, _("a percentage from 0 to 100"), "percent", is_yearly=True),
    **dict.fromkeys(("pis_pct", "cofins_pct", "irpj_pct", "csll_pct", "cbs_ibs_pct"), PERCENT),
    "provision_floor_pct": Quantity(0, 100, _("a percentage from 0 to 100"), "percent"),
    "capital_ratio_pct": Quantity(1, 100, _("a percentage from 1 to 100"), "percent"),
    "risk_weight_pct": Quantity(0, 1250, _("a percentage from 0 to 1250"), "percent"),
}
CHOICES = {
    "capital_basis": spelled(economic="economico", irb="", standardised="standardized padronizado", greatest="maior"),
    "lender_kind": spelled(
        bank="banco",
        cooperative="cooperativa",
        finance_company="financeira scfi",
        payment="pagamento instituicao_de_pagamento",
        non_bank="nao_bancaria",
    ),
}
ROWS = pa.schema(
    {"sheet": pa.string(), "line": pa.int64(), "portfolio": pa.string(), "modality": pa.string()}
    | dict.fromkeys(RANGES, pa.float64())
    | dict.fromkeys(CHOICES, pa.string())
    | {"book_date": pa.date32(), "on_lending": pa.bool_()}
)
NAMES: dict[str, tuple[str, ...]] = dict.fromkeys(RANGES, ())
NAMES |= {
    "portfolio": ("carteira",),
    "modality": ("modalidade", "modality_key"),
    "fees_brl": ("tarifas", "fee_brl", "fees"),
    "admin_cost_brl": ("custo_administrativo", "custos_administrativos", "custo_administrativo_r", "admin_cost"),
    "target_raroc_pct": ("raroc_alvo", "raroc_meta", "meta_de_raroc"),
    "confidence": ("confianca", "nivel_de_confianca"),
    "book_date": ("data_base", "data_da_carteira"),
    "capital_basis": ("base_de_capital",),
    "lender_kind": ("tipo_de_instituicao",),
    "risk_weight_pct": ("fpr",),
    "on_lending": ("repasse", "repasse_bndes"),
}
BY_MODALITY = ("admin_cost_brl", "admin_cost_pct_aa", "fees_brl", "fees_pct_aa", "funding_pct_aa")
REQUIRED = ("portfolio", "admin_cost_brl|admin_cost_pct_aa|modality")
HEADER = Header(NAMES, [REQUIRED], RANGES)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    tables = list(typed_tables(stream, NAMES, REQUIRED, quantities=RANGES))
    for table, at in tables:
        columns = read_figures(table, at, RANGES) | read_choices(table, at, CHOICES)
        if "book_date" in at:
            columns["book_date"] = read_dates(table, at["book_date"], may_be_blank=True)
        if "on_lending" in at:
            columns["on_lending"] = read_truths(table, at["on_lending"])
        columns |= {name: table.text(at[name]) for name in ("portfolio", "modality") if name in at}
        emit("rows", _checked(table, at, as_rows(table, ROWS, columns)))
    return document_of(table for table, _at in tables)


def _checked(table: Table, at: dict[str, int], rows: pa.Table) -> pa.Table:
    """A 3040 may leave its cost to the public accounts. A tape has none."""
    has = {name: pc.is_valid(rows[name]).to_numpy() for name in rows.column_names}
    is_tape = ~pc.starts_with(rows["portfolio"].cast(pa.string()), SCR_PREFIX).to_numpy()
    table.refuse(is_tape & has["modality"], _("only a 3040's portfolio has modalities"), at.get("modality"))
    lacks = is_tape & ~has["admin_cost_brl"] & ~has["admin_cost_pct_aa"]
    table.refuse(lacks, _("the value is missing"), at.get("admin_cost_brl", at.get("admin_cost_pct_aa")))
    for name in ("admin_cost", "fees"):
        table.refuse(
            has[f"{name}_brl"] & has[f"{name}_pct_aa"], _("give {name}_brl or {name}_pct_aa, and not both", name=name)
        )
    for name in has.keys() - {"sheet", "line", "portfolio", "modality", *BY_MODALITY}:
        table.refuse(has["modality"] & has[name], _("this holds for a whole portfolio, not a modality"), at.get(name))
    return rows


READER = Reader("pricing", 5, {"rows": ROWS}, read)
