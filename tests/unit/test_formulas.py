"""No formula and no var of method goes without a test that would notice a change in it."""

import re

import duckdb
from graph import ROOT, VARS
from other_vars import CHANGED

WITHOUT_A_RULE = {
    *("dim_modality", "dim_notice", "input_files", "stg_inputs__documents", "stg_inputs__strays"),
    *("edition", "stg_inputs__provenance"),  # they read the build and the folder, and pytest covers them
}
LAYOUTS = (ROOT / "docs/settings.md").read_text().partition("These describe the files")[2]
OF_THE_FILES = re.findall(r"^\| `(\w+)`", LAYOUTS, re.M)


def test_every_model_with_a_rule_has_a_unit_test(models):
    assert {name for name, model in models.items() if not model.tests} <= WITHOUT_A_RULE


def test_every_unit_test_passes(models):
    """In seconds, where `dbt test` takes minutes."""
    assert [(name, *failure) for name, model in models.items() for failure in model.failures(model.text)] == []


def test_each_var_of_method_moves_a_hand_worked_value(models):
    """With the var at its default where a test sets it, and else at another value, some test must fail."""

    def is_noticed(model, name):
        set_by_tests = [test.get("overrides", {}).get("vars", {}) for test in model.tests]
        value = VARS[name] if any(name in chosen for chosen in set_by_tests) else CHANGED[name]
        try:
            return any(model.failures(model.text, {name: value}))
        except duckdb.InvalidInputException:  # the model refuses its rows
            return True

    users = [(model, model.runner.render(model.text).vars_read) for model in models.values() if model.tests]
    wanted = [name for name in VARS if name not in OF_THE_FILES]
    assert [name for name in wanted if not any(is_noticed(model, name) for model, read in users if name in read)] == []
