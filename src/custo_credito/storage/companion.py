"""What `custo quote`, `explain` and `export --contracts` need beyond the marts, kept for each edition.

It names borrowers, so it lies outside `published/`. The edition holds only the name of its companion's folder, and
so the two are swapped in as one.
"""

import os
import shutil
from pathlib import Path

from duckdb import DuckDBPyConnection

from custo_credito import settings
from custo_credito.engine import steps
from custo_credito.storage import disk, kept
from custo_credito.storage.sql import literal

FOLDER, POINTER = ".private", ".companion.json"
FILES = ("steps", "contracts")
STEPS = dict.fromkeys(
    (
        *("int_pricing__assumptions", "int_pricing__terms"),
        *("int_icc__modality_rates", "int_icc__segment_modalities", "int_icc__treatments", "int_icc__weight_months"),
        *("int_banks__lender_weights", "int_banks__links", "int_banks__product_parts", "int_spread__sample"),
        "stg_scr3040__filings",
    ),
    "*",
) | {
    "int_icc__rated_safras": (
        "reference_month, method, institution, modality_key, safra_month, rated_weight, rate_pct_am, weights_basis"
    ),
    "int_book__borrowers": "distinct reference_month, institution, borrower_rank, borrower",
    "int_series__observations": "file_name, sgs_code, observed_on",
    "stg_rates__windows": "distinct file_name, modality_key, institution, date_trunc('month', starts_on) as starts_on",
    "stg_scr3050__lines": "distinct file_name, institution, reference_month",
}
"""What is kept of each, for explanations. Every seed is kept too, and whatever a quote's models read."""
FIRST_QUOTE_STEP, QUOTE_MARTS = "stg_quotes__rows", ("loan_quotes", "quote_traces", "quote_schedules")
GIVEN_BY_A_QUOTE = {"stg_inputs__today", "stg_inputs__remarks", "int_quotes__card_loans"}
ROWS = {
    "int_risk__cumulative": "portfolio in (select portfolio from intermediate.int_risk__quantiles where is_shared)",
    "int_risk__portfolios": "past_month is null",
    "int_risk__scale": "reference_month is null",
}
"""No quote joins a past month's book."""
PRICED = """
    select portfolio, loans.ipoc, loans.borrower_id as borrower, loans.contract_id as contract, priced.modality_key,
        priced.rating, performing_brl as exposure_brl, pd, lgd, pd_basis, expected_loss_brl,
        capital_brl as economic_capital_brl, rate_pct_am, funding_pct_am, required_brl, earned_brl,
        earned_brl - required_brl as surplus_brl{columns}
    from intermediate.int_pricing__contracts as priced
    join staging.stg_scr3040__operations as loans using (document_id, position) {joins}
    where loans.reference_month in (select reference_month from intermediate.int_risk__latest_months)
"""
CONTRACTS = PRICED.format(
    columns=", loans.group_id as economic_group, ranks.borrower_rank, lgd_basis, "
    "loss_pct_am, cost_pct_am, capital_pct_am, taxes_pct_am, required_pct_am",
    joins="""
    left join (
        select distinct institution, reference_month, borrower, borrower_rank from intermediate.int_book__borrowers
    ) as ranks on loans.institution = ranks.institution and loans.reference_month = ranks.reference_month
        and coalesce('group ' || loans.group_id, loans.borrower_id) = ranks.borrower""",
)
CONTRACTS_COME_FROM = """
    select (select list(month_key) from intermediate.int_risk__scr_loans__month_keys), version(),
        (select sum(hash(terms)) from intermediate.int_pricing__terms as terms),
        (select sum(hash(lines)) from intermediate.int_pricing__funding as lines),
        (select sql from duckdb_views() where view_name = 'int_pricing__contracts')
"""
RELATIONS = "select table_name, table_schema from information_schema.tables where table_catalog = current_database()"


def current() -> Path | None:
    """The published edition's companion. An earlier release's edition has none."""
    pointer = settings.published_dir() / POINTER
    return settings.out_dir() / FOLDER / kept.load(pointer).get("folder", "damaged") if pointer.exists() else None


def write(warehouse: DuckDBPyConnection, edition: Path) -> None:
    folder = settings.out_dir() / FOLDER / edition.name
    folder.mkdir(parents=True)
    schemas = dict(warehouse.execute(RELATIONS).fetchall())
    quoted = steps.inputs_of(steps.between(FIRST_QUOTE_STEP, *QUOTE_MARTS)) - GIVEN_BY_A_QUOTE
    wanted = STEPS | {
        name: "*" for name, schema in schemas.items() if schema == "seeds" or (name in quoted and schema != "marts")
    }
    tables = {
        name: f"select {shown} from {schemas[name]}.{name} where {ROWS.get(name, 'true')}"
        for name, shown in wanted.items()
        if name in schemas
    }
    _write_file(warehouse, folder / "steps.duckdb", tables)
    _write_contracts(warehouse, folder / "contracts.duckdb", schemas)
    kept.save(edition / POINTER, {"folder": folder.name})


def _write_contracts(warehouse: DuckDBPyConnection, path: Path, schemas: dict[str, str]) -> None:
    """They may be millions, so a build that changed none of them keeps the last edition's file."""
    origin, last = "", current() or path.parent
    if "int_risk__scr_loans__month_keys" in schemas:
        origin = kept.digest([CONTRACTS, warehouse.execute(CONTRACTS_COME_FROM).fetchall()])
    earlier = kept.load(last / "contracts.json")
    if origin and earlier.get("origin") == origin and kept.is_intact(last / path.name, earlier):
        disk.link_or_copy(last / path.name, path)
    else:
        _write_file(warehouse, path, {"contracts": CONTRACTS} if "int_pricing__contracts" in schemas else {})
    kept.save(path.with_suffix(".json"), kept.describe(path) | {"origin": origin})


def _write_file(warehouse: DuckDBPyConnection, path: Path, tables: dict[str, str]) -> None:
    creations = [f"create table companion.{name} as {query}" for name, query in tables.items()]
    warehouse.execute(f"attach {literal(path)} as companion")
    warehouse.execute(";".join(["begin", *creations, "commit", "checkpoint companion", "detach companion"]))
    with path.open("r+b") as stream:
        os.fsync(stream.fileno())


def remove_unused() -> None:
    for folder in (settings.out_dir() / FOLDER).glob("*"):
        if folder != current():
            shutil.rmtree(folder, ignore_errors=True)
