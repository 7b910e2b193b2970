"""What `dbt docs generate` shows an auditor."""

import re
from functools import cache

import pytest
from support import ROOT

from custo_credito import settings


def test_each_page_has_the_models_rule_once(sample_built):
    for node in sample_built.nodes("model").values():
        words = " ".join(node["description"].split())
        if node["language"] == "sql":
            header = " ".join(re.sub("(?m)^--", "", node["raw_code"].partition("\n\n")[0]).split())
            assert node["raw_code"].startswith("-- ") and words.count(header) == 1, node["name"]
        elif node["schema"] != "raw":
            assert re.search(r"\n {4}\S.* = ", node["description"]), f"{node['name']} gives no formula"
    rates = sample_built.manifest["nodes"]["model.custo_credito.int_icc__modality_rates"]["description"]
    assert rates.startswith("One row per month") and "Nota Técnica 45, equations 9 and 12" in rates


def test_lineage_runs_from_each_input_folder_to_an_exposure(sample_built):
    children = sample_built.manifest["child_map"]

    @cache
    def reaches_an_exposure(node):
        return node.startswith("exposure.") or any(map(reaches_an_exposure, children[node]))

    inputs = [key for key in sample_built.manifest["sources"] if ".inputs." in key]
    assert {key.rpartition(".")[2] for key in inputs} >= set(settings.FOLDERS)
    assert [key for key in (*inputs, *sample_built.nodes("model")) if not reaches_an_exposure(key)] == []


@pytest.mark.parametrize(
    ("exposure", "files"), [("report", "report/*.py note.py site/pages.py"), ("dashboard", "dashboard/*.yml")]
)
def test_an_exposure_names_the_marts_that_it_reads(sample_built, exposure, files):
    paths = [path for pattern in files.split() for path in (ROOT / "src/custo_credito/outputs").glob(pattern)]
    code = "".join(path.read_text(encoding="utf-8") for path in paths)
    marts = {node["name"] for node in sample_built.nodes("model").values() if node["schema"] == "marts"}
    named = sample_built.manifest["exposures"][f"exposure.custo_credito.{exposure}"]["depends_on"]["nodes"]
    read = re.findall(r"(?:from |join |marts\.|doubts\(\s*\"|_parts\(source, \")(?:marts\.)?(\w+)", code)
    assert {key.rpartition(".")[2] for key in named} == marts & set(read)


def test_the_index_of_the_papers_is_whole_and_true(sample_built):
    overview = (ROOT / "models/docs/overview.md").read_text(encoding="utf-8")
    models = {node["name"]: node["description"] for node in sample_built.nodes("model").values()}
    tests = {(test["model"], test["name"]) for test in sample_built.manifest["unit_tests"].values()}
    numbered = [
        [f"Equation {n}" for n in range(1, 14)],
        ["Table 1", "Table 2"],
        [f"Section {n}" for n in ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")],
        ["Table 1", "Table 2", "Appendix 1", "Appendix 2"],
        [*(f"Equation {n}" for n in range(1, 7)), "Table 1"],
    ]
    for paper, expected in zip(overview.split("### ")[1:], numbered, strict=True):
        rows = re.findall(r"^\| (.+?) \| \[(\w+)\]\(#!/model/model.custo_credito.\2\) \| `(\w+)` \|$", paper, re.M)
        assert {place.partition(":")[0] for place, _, _ in rows} >= set(expected)
        for _, model, test in rows:
            assert model in models
            assert (model, test) in tests or f"def {test}(" in models[model], test


def test_the_diagram_has_every_input_folder():
    diagram = (ROOT / "models/docs/overview.md").read_text(encoding="utf-8").split("```")[1]
    assert [name for name in settings.FOLDERS if name.removeprefix("scr") not in diagram.lower().replace(".", "")] == []
