"""The catalogue of notices is whole, and holds nothing that is never raised."""

import re

import pytest
from catalogue import MANUAL, notices_page
from graph import FILES

from custo_credito.engine.seeds import seed_rows

CODES = {row["code"] for row in seed_rows("notice_catalogue")}
WORDINGS = {(row["code"], row["wording"]): row for row in seed_rows("notice_wordings")}
BOUNDS = {(row["warning"], row["wording"]) for row in seed_rows("result_bounds")}
WITHOUT_FIGURES = {"edition", "input_coverage", "input_files", "input_problems", "notices", "result_warnings"}
WITHOUT_FIGURES |= {"revised_figures"}  # it lists other marts' figures, as result_warnings does
OF_FIGURES = {name for name, path in FILES.items() if "marts" in path.parts and name[:4] != "dim_"} - WITHOUT_FIGURES


def values_named(sentence):
    return set(re.findall(r"[{\[][#@]?(\w+)", sentence))


@pytest.fixture(scope="module")
def raised(models):
    """The notices that the models of notices give in their unit tests, each with the values that it has."""
    found = []
    for model in (model for name, model in models.items() if name.endswith("_notices")):
        for test, schema, *_ in model.prepared:
            model.runner.session.execute(f"use {schema}")
            query = model.runner.render(model.text, test.get("overrides", {}).get("vars")).sql
            found += model.runner.session.execute(
                f"select code, wording, map_keys(parameters) from ({query})"
            ).fetchall()
    return found


def test_the_unit_tests_expect_every_code_and_no_other(models):
    expected = set()
    for model in models.values():
        for _, _, compared, rows in model.prepared:
            places = [n for n, name in enumerate(compared) if re.fullmatch(r"code|warning|\w*flags?", name)]
            expected |= {code for row in rows for n in places for code in re.findall(r"[a-z]\w+", row[n] or "")}
    assert expected == CODES


def test_every_sentence_is_raised_and_gets_its_values(raised):
    assert {(code, wording) for code, wording, _ in raised} | BOUNDS == WORDINGS.keys()
    for code, wording, names in raised:
        sentence = WORDINGS[code, wording]
        assert values_named(sentence["detail"]) | values_named(sentence["detail_pt"]) <= set(names), code


def test_both_languages_of_a_sentence_name_the_same_values():
    for key, sentence in WORDINGS.items():
        assert values_named(sentence["detail"]) == values_named(sentence["detail_pt"].replace("_pt}", "}")), key


def test_every_model_of_notices_joins_those_that_are_alike(models):
    for name in (name for name in models if name.endswith("_notices") or name == "input_problems"):
        assert re.search(r"\n{{ each_once\('\w+'\) }}\n$", models[name].text), name


def test_every_mart_of_figures_has_a_quality_and_is_summed_up(models):
    flags = models["int_audit__flags"]
    assert flags.runner.render(flags.text).parents == OF_FIGURES
    judged_in = {"portfolio_risk": "int_risk__results", "quote_schedules": "loan_quotes", "quote_traces": "loan_quotes"}
    assert all("{{ with_quality(" in models[judged_in.get(name, name)].text for name in OF_FIGURES)


def test_the_manual_lists_the_catalogue():
    assert MANUAL.read_text(encoding="utf-8") == notices_page(), "run: make messages"
