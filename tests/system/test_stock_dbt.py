"""`dbt build` and `dbt test`, with no command or variable of ours."""

import re
import shutil

import duckdb
from graph import FILES, properties
from support import copy_of_project, stock_dbt, write


def counts(log):
    return {kind: int(count) for count, kind in re.findall(r"(\d+) (unit|data) tests?", log.split("Finished")[-1])}


def test_a_build_publishes_and_leaves_the_unit_tests_out(sample_built):
    assert "Published to warehouse/published" in sample_built.log
    assert counts(sample_built.log).keys() == {"data"}


def test_dbt_test_runs_every_unit_test_and_checks_every_grain(sample_built):
    log = stock_dbt(sample_built.root, "test", "--threads", "1")
    assert counts(log)["unit"] == sum(len(properties(name).get("unit_tests", [])) for name in FILES)
    assert set(re.findall(r"PASS grain_(\w+)_ ", log)) == FILES.keys()


def test_a_broken_formula_and_a_repeated_key_fail_dbt_test(sample_built, tmp_path):
    root = copy_of_project(tmp_path)
    shutil.copytree(sample_built.root / "target", root / "target", ignore=shutil.ignore_patterns("compiled", "run"))
    (root / "warehouse").mkdir()
    with duckdb.connect(shutil.copy(sample_built.out / "custo_credito.duckdb", root / "warehouse")) as warehouse:
        warehouse.execute("insert into intermediate.int_icc__treatments from intermediate.int_icc__treatments limit 1")
    model = root / "models/marts/icc/icc.sql"
    model.write_text(model.read_text().replace("icc_pct_aa - funding_pct_aa", "icc_pct_aa + funding_pct_aa"))
    log = stock_dbt(root, "test", "--select", "icc,resource_type:unit_test", "grain_int_icc__treatments_", fails=True)
    failed = set(re.findall(r"of \d+ FAIL \d+ ([\w:]+)", log))
    assert failed == {
        "icc::rates_are_annualised_last",
        "icc::a_segment_has_its_own_doubts_and_those_of_its_parts",
        "grain_int_icc__treatments_",
    }


def test_each_command_has_its_own_tests_whatever_ran_before(small, small_sample, tmp_path, monkeypatch):
    """dbt keeps the project as it last parsed it."""
    choice = ("--select", "+stg_scr3050__days")
    assert not counts(small.build(small_sample, tmp_path, *choice).log)
    assert counts(small.dbt(small_sample, tmp_path, "test", *choice).log).keys() == {"unit", "data"}
    assert not counts(small.build(small_sample, tmp_path, *choice).log)
    monkeypatch.setenv("CUSTO_UNIT_TESTS", "1")
    assert counts(small.build(small_sample, tmp_path, *choice).log).keys() == {"unit"}


def test_a_reader_and_a_model_refuse_in_portuguese_under_dbt(project, tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_LANGUAGE", "pt")
    files = {
        "pricing/p.csv": "portfolio,admin_cost_brl\nVarejo: SP,1\nVarejo: SP,2\n",
        "quotes/q.csv": "quote,amount\n",
    }
    chosen = ("--select", "+stg_pricing__assumptions", "raw_quotes__files")
    log = project.build(write(tmp_path / "data", files), tmp_path / "out", *chosen, fails=True).log
    assert re.search(r"pricing/p.csv, linha 3: o preço de Varejo: SP também está em pricing/p.csv, linha 2", log)
    assert "quotes/q.csv, linha 1: o cabeçalho não tem a coluna term_months nem a coluna pd ou rating" in log
