"""Each check of result_warnings fires when the figure that it watches is spoiled in the sample."""

import shutil

import duckdb
import pytest

from custo_credito.engine.seeds import seed_rows

MONTH = "reference_month = '2025-06-01'"
SPOILED = {
    ("negative_cost", "icc", "icc_pct_aa"): "icc set icc_pct_aa = -3",
    ("negative_cost", "icc", "funding_pct_aa"): "icc set funding_pct_aa = -3",
    ("negative_cost", "icc_by_modality", "icc_pct_aa"): "icc_by_modality set icc_pct_aa = -3",
    ("absurd_rate", "icc_by_modality", "icc_pct_aa"): "icc_by_modality set icc_pct_aa = 5000",
    ("negative_spread", "icc", "free_spread_pp"): "icc set spread_pp = -0.4 where segment = 'free_pj'",
    ("negative_spread", "icc_by_modality", "free_spread_pp"): "icc_by_modality set spread_pp = -9",
    ("low_coverage", "icc", "rate_coverage"): "icc set rate_coverage = 0.2",
    (
        "unexplained_jump",
        "icc",
        "unexplained_change_share",
    ): f"int_icc__modality_rates set rate_pct_am = rate_pct_am / 12 where {MONTH}",
    (
        "unexplained_jump",
        "icc",
        "published_change_beyond_public_pp",
    ): f"int_icc__published_segments set icc_pct_aa = 30 where {MONTH}",
    (
        "balance_jump",
        "icc",
        "balance_change_share",
    ): f"int_icc__segment_rates set balance_brl = 1000 * balance_brl where {MONTH}",
    ("implausible_prime_rate", "tpb", "spread_over_selic_pp"): "tpb set spread_over_selic_pp = 40",
    (
        "negative_cost",
        "icc_decomposition",
        "cost_pp",
    ): "icc_decomposition set value_pp = -1 where component = 'default'",
    ("share_out_of_range", "icc_decomposition", "share_of_icc"): "icc_decomposition set share_of_icc = 3",
    ("negative_cost", "lender_costs", "credit_administrative_brl"): "lender_costs set credit_administrative_brl = -1",
    ("negative_cost", "aumann_shapley_prices", "unit_cost"): "aumann_shapley_prices set unit_cost = -0.1",
    ("absurd_price", "aumann_shapley_prices", "unit_cost"): "aumann_shapley_prices set unit_cost = 2",
    (
        "share_out_of_range",
        "bank_spread_decomposition",
        "share_of_spread",
    ): "bank_spread_decomposition set share_of_spread = -3",
    ("share_out_of_range", "portfolio_risk", "var_share"): "portfolio_risk set var_brl = 2 * exposure_brl",
    ("placeholder_scale", "portfolio_risk", "placeholder_share"): "portfolio_risk set placeholder_share = 1",
    ("no_systematic_risk", "portfolio_risk", "systematic_share"): "portfolio_risk set systematic_share = 0",
    ("sector_without_volatility", "portfolio_risk", "flat_sector_share"): "portfolio_risk set flat_sector_share = 0.5",
    ("stale_selic", "icc_projection", "months_without_selic"): "icc_projection set selic_month = '2020-01-01'",
    ("absurd_price", "aumann_shapley_prices", "actual_unit_cost"): "aumann_shapley_prices set actual_unit_cost = 2",
    ("poor_fit", "cost_function_fit", "fitted_share"): "cost_function_fit set fitted_cost_brl = 2 * actual_cost_brl",
    ("unreconciled", "bank_profit", "unexplained_share"): "bank_profit set unexplained_brl = 1e12",
    ("treasury_loss", "bank_profit", "treasury_share"): "bank_profit set treasury_result_brl = -1e12",
    (
        "offsetting_lines",
        "bank_profit",
        "offset_share",
    ): "bank_profit set treasury_result_brl = 1e12, other_results_brl = -1e12, other_assets_funding_brl = 0",
    ("stale_focus", "icc_projection", "months_since_survey"): "icc_projection set survey_date = '2020-01-01'",
    ("absurd_rate", "bank_rates", "rate_pct_aa"): "bank_rates set rate_pct_aa = -1",
    ("absurd_rate", "bank_benchmark", "default_cost_pp"): "bank_benchmark set default_cost_pp = 200",
    ("absurd_rate", "loan_pricing", "required_spread_pct_aa"): "loan_pricing set required_spread_pct_aa = 900",
}
SPOILED |= {
    ("short_history", mart, "history_share"): "icc set rate_coverage = 0.6"
    for mart in ("icc_decomposition", "icc_projection", "bank_benchmark")
}
SPOILED["short_history", "icc", "history_share"] = "int_icc__segment_rates set rate_coverage = 0.6"
SPOILED |= {
    (flag, mart, measure): f"{mart} set {column} = '{flag}'"
    for mart, column, flag, measure in [
        ("aumann_shapley_prices", "price_flag", "below_funding", "is_below_funding"),
        ("aumann_shapley_prices", "price_flag", "shares_distorted", "is_distorted"),
        ("aumann_shapley_prices", "price_flag", "small_product", "is_small_product"),
        ("bank_credit_cost", "flags", "beyond_peers", "is_beyond_peers"),
        ("bank_credit_cost", "flags", "exchange_variation", "has_exchange_variation"),
        ("bank_credit_cost", "flags", "on_lending", "has_on_lending"),
        ("bank_icc", "flags", "misses_the_nation", "is_off_the_nation"),
        ("bank_icc", "flags", "tr_left_out", "is_without_tr"),
    ]
}
MODELS = (
    *(f"intermediate.int_{name}" for name in ("icc__jumps", "icc__checks", "audit__histories", "audit__figures")),
    "marts.result_warnings",
)


@pytest.fixture(scope="module")
def warehouse(sample_built, tmp_path_factory):
    with duckdb.connect(
        shutil.copy(sample_built.out / "custo_credito.duckdb", tmp_path_factory.mktemp("spoiled"))
    ) as copy:
        yield copy.execute("set search_path = 'marts,intermediate'")


@pytest.mark.parametrize("check", [(row["warning"], row["mart"], row["measure"]) for row in seed_rows("result_bounds")])
def test_each_check_fires(sample_built, warehouse, check):
    fired = "select count(*) from marts.result_warnings where (warning, mart, measure) = (?, ?, ?)"
    before = warehouse.execute(fired, check).fetchone()
    warehouse.execute(f"begin; update {SPOILED[check]}")
    for model in MODELS:
        compiled = next((sample_built.root / "target/compiled").rglob(f"{model.partition('.')[2]}.sql"))
        warehouse.execute(f"create or replace table {model} as {compiled.read_text()}")
    after = warehouse.execute(fired, check).fetchone()
    warehouse.execute("rollback")
    assert after > before
