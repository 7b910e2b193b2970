"""Every var, and every seed that users may edit, works with a plain `dbt build`. A value that cannot be is refused."""

import json
import re

import jinja2
import pytest
import yaml
from support import ROOT, Project, build, copy_of_project

DEFAULTS = yaml.safe_load((ROOT / "dbt_project.yml").read_text())["vars"]
CHANGED = {
    "scr3040_active_buckets": DEFAULTS["scr3040_active_buckets"][:-1],
    "scr3040_first_default_bucket": 230,
    "scr3040_last_credit_modality": 1398,
    "scr3040_receivables_modalities": [],
    "scr3040_exchange_advances": [502],
    "scr3040_late_aggregate_code": 4,
    "scr3040_prefixed_index": 51,
    "icc_weights_carry_months": 1,
    "scr3040_real_currency": 220,
    "scr3040_dollar_currency": 790,
    "scr3040_first_contract_year": 2000,
    "max_rate_pct_aa": 900,
    "calendar_first_year": 2000,
    "calendar_last_year": 2070,
    "business_days_per_year": 250,
    "icc_first_month": "2024-11-01",
    "icc_weights_month": "2025-01-01",
    "icc_public_run_off": "proportional",
    "icc_max_life_months": 60,
    "projection_months": 6,
    "projection_min_months": 3,
    "projection_min_errors": 1,
    "projection_range_share": 0.5,
    "selic_target_gap_pp": 0,
    "focus_window_days": 7,
    "decomposition_depreciation_pct": 0,
    "icc_contract_all_natures": False,
    "icc_warn_rate_coverage": 0.99,
    "icc_remainder_tolerance": 0,
    "funding_min_coverage": 0,
    "scr3050_closing_days": 0,
    "scr_balance_tolerance": 0,
    "swap_curve_days": 400,
    "swap_curve_carry_days": 0,
    "funding_open_term_days": 90,
    "foreign_funding_days": 90,
    "tpb_window_months": 1,
    "tpb_fence_ranges": 3,
    "tpb_compound_cdi": True,
    "tpb_sgs_code": 4189,
    "cosif_document": 4016,
    "cosif_first_month": "2024-11-01",
    "cosif_identity_tolerance_brl": 0.5,
    "ifdata_tolerance": 0.5,
    "ifdata_min_lender_share": 0.3,
    "decomposition_default_basis": "provisions",
    "decomposition_margin_years": 1,
    "decomposition_min_cosif_coverage": 0,
    "decomposition_warn_cosif_coverage": 1,
    "cost_function_source": "table_1",
    "cost_function_years": [2024],
    "cost_function_min_banks": 5,
    "cost_function_macro_segments": "b1 b2 n1",
    "cost_function_max_deposit_price": 100,
    "bank_spread_sgs_codes": [20783],
    "bank_spread_max_income_pct_aa": 50,
    "bank_min_credit_share": 0.9,
    "bank_exchange_swing_pp": 2,
    "bank_peer_fence": 2,
    "bank_min_own_rate_share": 0.3,
    "bank_max_product_gap": 0.2,
    "bank_spread_default_term_months": 6,
    "bank_spread_fence_ranges": 1.5,
    "creditrisk_convention": "csfb",
    "creditrisk_scale": "observed",
    "history_min_defaults": 5,
    "creditrisk_confidences": [0.9],
    "creditrisk_contribution_confidence": 0.95,
    "creditrisk_grid_points": 2048,
    "creditrisk_loss_unit_brl": 5000,
    "creditrisk_min_decembers": 3,
    "creditrisk_modality_correlation": 1,
    "scr3040_problem_asset_code": 17,
    "default_horizon_months": 2,
}
EMPTYING = ("scr3040_real_currency", "scr3040_dollar_currency", "cosif_document")
"""Changed, these leave marts empty, and the other vars nothing to work on. They get a build of their own."""
EDITS = {
    "statutory_rates": lambda text: text + "csll_pct,2024-11-15,22.5,true\n",
    "holidays": lambda text: (
        text + text.splitlines()[-1].replace("2024", "2025").replace(",11,20,", ",7,9,").replace(",", " 2,", 1) + "\n"
    ),
    "cosif_concepts": lambda text: text + "credit_income,flow,account,1988,71900005,1,false\n",
    "tpb_criteria": lambda text: text.replace(",0.9,1000,", ",1,2500.5,"),
    "rating_scale": lambda text: (
        "rating,pd,pd_sd,lgd\nUNRATED,0.02,0.01,0.45\n" + "".join(f"{r},0.01,0,1\n" for r in ["AA", *"ABCDEFGH"])
    ),
    "what_if_scenarios": lambda text: text.splitlines()[0] + "\n2030,-0.25,-12.5,0.5,0.1,2.5\n",
    "pricing_assumptions": lambda text: text.replace(",0.95,", "15,0.95,"),
    "bndes_fees": lambda text: "borrower_size,bndes_fee_pct_aa\nany,1\n",
}


def test_every_var_has_a_rule_and_a_changed_value():
    rules = re.findall(r"^ +'(\w+)': \[", (ROOT / "macros/project/check_vars.sql").read_text(), re.M)
    assert set(rules) == CHANGED.keys() == DEFAULTS.keys()
    assert not [name for name, value in CHANGED.items() if value == DEFAULTS[name]]


def assert_vars_took_effect(built):
    assert (built.out / "published/icc.parquet").exists()
    assert built.rows("select distinct window_months from tpb") in ([(1,)], [])
    assert built.value("select max(calendar_days) from swap_curve") == 400


def test_a_build_with_every_var_changed(small_sample, tmp_path):
    assert_vars_took_effect(build(small_sample, tmp_path, **CHANGED))


def test_a_plain_build_with_seeds_edited_and_vars_changed(small_sample, tmp_path):
    root = copy_of_project(tmp_path / "project")
    for name, edit in EDITS.items():
        path = next(root.glob(f"seeds/*/{name}.csv"))
        assert edit(path.read_text()) != path.read_text()
        path.write_text("\ufeff" * (name == "bndes_fees") + edit(path.read_text()))
    chosen = {name: value for name, value in CHANGED.items() if name not in EMPTYING}
    built = Project(tmp_path, root).build(small_sample, tmp_path / "built", "--vars", json.dumps(chosen))
    assert_vars_took_effect(built)
    assert built.value("select count(*) from aumann_shapley_prices") > 100
    assert built.rows("select distinct scenario from icc_what_if") == [("2030",)]
    assert built.value("select csll_pct from int_series__statutory_rates where reference_month = '2025-01-01'") == 22.5


def test_a_bad_value_is_refused_by_name_before_anything_is_built(project, small_sample, tmp_path):
    refused = project.dbt(small_sample, tmp_path, "build", "--vars", "{creditrisk_convention: CSFB1}", fails=True)
    assert "The var creditrisk_convention is CSFB1, but must be fine or csfb." in refused.log
    assert not (tmp_path / "custo_credito.duckdb").exists()


class Returned(Exception):
    pass


def macros():
    """check_vars.sql outside dbt, whose `return` is an exception too."""

    def give(value):
        raise Returned(value)

    def call(name):
        def run(*arguments):
            try:
                return getattr(module, f"{name}_body")(*arguments)
            except Returned as returned:
                return returned.args[0]

        return run

    text = (ROOT / "macros/project/check_vars.sql").read_text()
    calls = {name: call(name) for name in re.findall(r"{% macro (\w+)", text)}
    template = jinja2.Environment(extensions=["jinja2.ext.do"]).from_string(re.sub(r"({% macro \w+)", r"\1_body", text))
    module = template.make_module(calls | {"return": give, "modules": {"re": re}})
    return calls


@pytest.mark.parametrize("name", DEFAULTS)
def test_each_rule_takes_its_values_and_no_nonsense(name):
    calls = macros()
    kind, *bounds = calls["allowed_vars"]()[name]
    for value in (DEFAULTS[name], CHANGED[name]):
        assert calls["is_allowed"](value, kind, bounds)
    for value in ("x'; drop", -1, 1e30, None, [-1], "", {"a": 1}, "2013-02-30"):
        assert not calls["is_allowed"](value, kind, bounds), value
