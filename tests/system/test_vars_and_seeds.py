"""Every var, and every seed that users may edit, works with a plain `dbt build`. A value that cannot be is refused."""

import json

from other_vars import CHANGED
from support import Project, build, copy_of_project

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


def test_a_bad_value_is_refused_by_name_before_anything_is_built(small, small_sample, tmp_path):
    refused = small.dbt(small_sample, tmp_path, "build", "--vars", "{creditrisk_convention: CSFB1}", fails=True)
    assert "The var creditrisk_convention is CSFB1, but must be fine or csfb." in refused.log
    assert not (tmp_path / "custo_credito.duckdb").exists()
