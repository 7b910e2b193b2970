"""Gives an edition that an earlier release published the columns and the law that today's commands read."""

import glob

from duckdb import DuckDBPyConnection

from custo_credito.engine.seeds import seed_path
from custo_credito.storage.sql import literal

OF_ANY_MART = {"flags": "null::varchar", "quality": "null::varchar"}
ADDED = {
    "portfolio_risk": {
        "source": "if(starts_with(portfolio, '3040:'), 'scr3040', 'portfolios')",
        "institution": "if(starts_with(portfolio, '3040:'), split_part(portfolio, ':', 2), null)",
        "scope": "if(starts_with(portfolio, '3040:'), split_part(portfolio, ':', 3), 'all')",
    },
    "icc_decomposition": dict.fromkeys(("interest_on_arrears_pp", "interest_on_arrears_brl"), "null::double"),
    "icc_projection": {"is_headline": "scenario = 'held'", "range_probability": "0.9"},
    "input_problems": {"detail_pt": "detail", "sheet": "null::varchar"},
    "dim_bank": {"everyday_name": "replace(name, ' - PRUDENCIAL', '')", "search_names": "lower(strip_accents(name))"}
    | {"member_names": "null::varchar"},
    **dict.fromkeys(("bank_icc", "bank_rates"), dict.fromkeys(("low_pct_aa", "high_pct_aa"), "null::double")),
    "aumann_shapley_prices": dict.fromkeys(("low_unit_cost", "high_unit_cost"), "null::double"),
}
LENDER_WEIGHTS = """
    select *, loans_brl as book_brl
    from int_banks__lender_iccs join int_banks__links using (reference_month, institution)
"""
LAW_SEEDS = (
    *("statutory_rates", "lender_kinds", "rate_ceilings", "iof_regimes", "risk_weights", "provision_floors"),
    "notice_catalogue",
)
QUOTES_NEED = {
    "stg_pricing__assumptions": dict.fromkeys(("capital_basis", "lender_kind"), "null::varchar")
    | dict.fromkeys(("cbs_ibs_pct", "risk_weight_pct", "capital_ratio_pct", "provision_floor_pct"), "null::double"),
    "int_risk__portfolios": ADDED["portfolio_risk"] | {"past_month": "null::date"},
    "int_risk__scale": dict.fromkeys(("institution", "flags"), "null::varchar"),
    "int_lenders__kinds": {"taxed_as": "null::varchar"},
}
MARTS = """
    select table_name, list(column_name) from duckdb_columns()
    where schema_name = 'marts'
    group by all
"""


def bring_up_to_date(published: DuckDBPyConnection) -> None:
    """Temporary views stand in for the older tables, and the files stay as they are."""
    marts = dict(published.execute(MARTS).fetchall())
    for mart, columns in marts.items():
        needed = ADDED.get(mart, {}) | ({} if "notices" in marts or mart.startswith("dim_") else OF_ANY_MART)
        if needed.keys() - set(columns):
            published.execute(f"create or replace temp view {mart} as {_completed(f'marts.{mart}', columns, needed)}")
    tables = {name for (name,) in published.execute("select table_name from duckdb_tables()").fetchall()}
    if "int_banks__lender_iccs" in tables and "int_banks__lender_weights" not in tables:
        published.execute(f"create or replace temp view int_banks__lender_weights as {LENDER_WEIGHTS}")


def give_todays_law(warehouse: DuckDBPyConnection) -> tuple[str, ...]:
    """Hides the warehouse's seeds of law behind the package's, for a quote. Returns the models to run on them."""
    for name in LAW_SEEDS:
        path = literal(glob.escape(str(seed_path(name))))
        warehouse.execute(f"create temporary table {name} as from read_csv({path}, header=true, null_padding=true)")
    for table, needed in QUOTES_NEED.items():
        whole = _completed(table, warehouse.sql(f"from {table}").columns, needed)
        warehouse.execute(f"create temporary table {table} as {whole}")
    return "int_series__statutory_rates", "int_series__law_checks", "int_lenders__tax_rates", "int_pricing__books"


def give_no_prepayments(warehouse: DuckDBPyConnection) -> None:
    """An edition that observed none leaves a quote that asks for it flagged."""
    if not warehouse.execute("from duckdb_tables() where table_name = 'int_quotes__prepayments'").fetchall():
        warehouse.execute(
            "create temporary table int_quotes__prepayments "
            "(institution varchar, modality_key varchar, prepayment_pct_aa double)"
        )


def _completed(table: str, columns: list[str], needed: dict[str, str]) -> str:
    """A query of the table with each needed column that it lacks, made by the SQL given for it."""
    added = [f"{sql} as {name}" for name, sql in needed.items() if name not in columns]
    return f"select {', '.join(['*', *added])} from {table}"
