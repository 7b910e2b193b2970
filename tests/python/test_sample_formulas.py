"""No formula and no var of method goes without a test that would notice a change in it."""

import json
import re

import duckdb
import golden
import pytest
from graph import ROOT, VARS
from test_choices import CHANGED
from unit_runner import Model, Runner

WITHOUT_A_RULE = {
    *("aumann_shapley_prices", "cost_function_panel", "dim_modality", "input_files", "tpb_percentiles"),
    *("stg_ifdata__reports", "stg_inputs__documents"),
    *("edition", "stg_inputs__provenance"),  # they read the build and the folder, and pytest covers them
}
OF_THE_FILES = re.findall(r"`(\w+)`", (ROOT / "docs/settings.md").read_text().partition("These describe the files")[2])


@pytest.fixture(scope="module")
def models(sample_built):
    runner = Runner(sample_built.out / "custo_credito.duckdb")
    yield [Model(runner, path) for path in ROOT.glob("models/**/*.sql")]
    runner.session.close()


def test_the_samples_totals_have_not_moved(sample_built):
    ours, stored = golden.of_warehouse(sample_built.out / "custo_credito.duckdb"), json.loads(golden.FILE.read_text())
    assert [model for model in ours if not golden.agree(ours[model], stored.get(model, []))] == []


def test_every_model_with_a_rule_has_a_unit_test(models):
    assert {model.path.stem for model in models if not model.tests} <= WITHOUT_A_RULE


def test_each_var_of_method_moves_a_hand_worked_value(models):
    """With the var at its default where a test sets it, and else at another value, some test must fail."""

    def is_noticed(model, name):
        set_by_tests = [test.get("overrides", {}).get("vars", {}) for test in model.tests]
        value = VARS[name] if any(name in chosen for chosen in set_by_tests) else CHANGED[name]
        try:
            return any(model.failures(model.text, {name: value}))
        except duckdb.InvalidInputException:  # the model refuses its rows
            return True

    users = [(model, model.runner.render(model.text).vars_read) for model in models if model.tests]
    assert not [model.path.stem for model, _ in users if any(model.failures(model.text))]
    wanted = [name for name in VARS if name not in OF_THE_FILES]
    assert [name for name in wanted if not any(is_noticed(model, name) for model, read in users if name in read)] == []
