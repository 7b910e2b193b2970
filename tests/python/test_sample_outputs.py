"""What people open after a build: the published copy, the report, the workbook and the audit site."""

import re
import subprocess
import zipfile

import duckdb
import openpyxl
import pytest
from browser import DESKTOP, PHONE, opened
from report_checks import assert_sound
from support import BIN, ROOT, custo

from custo_credito import __version__

LAYERS = ["seeds", "raw", "staging", "intermediate", "marts"]


def nodes(warehouse, *kinds):
    return {key: node for key, node in warehouse.manifest["nodes"].items() if node["resource_type"] in kinds}


@pytest.fixture(scope="module")
def pages(sample_built):
    out = sample_built.out
    custo(out, "report")
    custo(out, "report", "--language", "pt", "-o", str(out / "pt.html"))
    custo(out, "export", "icc", "risk_contributions", "input_problems")
    subprocess.run([BIN / "custo", "docs"], env=sample_built.project.environment(None, out), check=True)
    return out


def test_the_published_copy_has_every_mart_with_its_comments(sample_built):
    marts = {node["name"]: node for node in nodes(sample_built, "model").values() if node["schema"] == "marts"}
    folder = sample_built.out / "published"
    assert {path.stem for path in folder.glob("*.parquet")} == marts.keys()
    with duckdb.connect(str(folder / "custo_credito.duckdb"), read_only=True) as published:
        columns = published.execute("select table_name, comment from duckdb_columns() where not internal").fetchall()
        assert {table for table, _ in columns} == marts.keys()
        assert all(comment for _, comment in columns)
        assert published.execute("from marts.icc order by all").df().equals(sample_built.frame("from icc order by all"))
    assert int.from_bytes((folder / "custo_credito.duckdb").read_bytes()[12:20], "little") == 64  # DuckDB 1.0's format


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
@pytest.mark.parametrize(("language", "name"), [("en", "report.html"), ("pt", "pt.html")])
def test_the_report_draws_every_section_offline(pages, size, language, name):
    assert assert_sound(
        pages / name, size, language, ["cost", "outlook", "components", "banks", "lender", "risk", "quotes"]
    )
    page = (pages / name).read_text(encoding="utf-8")
    assert '<div class="synthetic">' in page
    assert re.search(rf'id="edition".*?{__version__}.*?tpb_window_months</td><td>3<', page, re.S)


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
def test_the_audit_site_opens_offline(pages, size):
    with opened(pages / "docs.html", size) as page:
        page.click("text=int_icc__official_weights >> visible=true")
        page.wait_for_selector("text=equations 10 and 13")
        assert page.evaluate("document.documentElement.scrollWidth") == size[0]


def test_no_borrower_identifier_is_published_or_logged(pages, sample_built):
    identifiers = {
        name for (name,) in sample_built.rows("select distinct Cd from raw_scr3040__operations where Cd is not null")
    }
    assert len(identifiers) > 2000
    texts = [path.read_text(encoding="utf-8") for path in [*pages.glob("*.html"), *pages.glob("logs/*")]]
    texts += [sample_built.log, zipfile.ZipFile(pages / "marts.xlsx").read("xl/worksheets/sheet3.xml").decode()]
    with duckdb.connect(str(pages / "published/custo_credito.duckdb"), read_only=True) as published:
        exact = "select table_name, column_name from duckdb_columns() where not internal and data_type != 'DOUBLE'"
        for table, column in published.execute(exact).fetchall():
            texts.append(str(published.execute(f'select distinct "{column}"::varchar from marts.{table}').fetchall()))
    words = {word for text in texts for word in re.findall(r"(?<![\w.])\d{8,11}(?![\w.])", text)}
    assert "99000001" in words
    assert not words & identifiers
    assert not any(re.search(r"\dS\d{9}", text) for text in texts)  # the end of an IPOC


def test_a_figure_names_the_rates_that_are_from_memory(sample_built):
    lines = "select item, rates_from_memory from icc_decomposition_detail where year = 2024 and segment = 'total' and "
    public = dict(sample_built.rows(lines + "method = 'public'"))
    assert (public["iof"], public["cofins"], public["funding"]) == (None, "cofins_pct", None)
    assert dict(sample_built.rows(lines + "method = 'official' and institution = 'all'"))["iof"] is None


def test_the_workbook_has_the_marts(pages, sample_built):
    book = openpyxl.load_workbook(pages / "marts.xlsx", read_only=True)
    assert book.sheetnames == ["contents", "icc", "risk_contributions", "input_problems"]
    assert sum(1 for _ in book["icc"].rows) == 1 + sample_built.value("select count(*) from icc")


def test_every_analysis_runs(pages, sample_built):
    analyses = list((sample_built.project.folder / "target/compiled/custo_credito/analyses").glob("*.sql"))
    assert len(analyses) == len(list((ROOT / "analyses").glob("*.sql")))
    for path in analyses:
        assert len(sample_built.frame(path.read_text(encoding="utf-8"))), path.name


def test_data_flows_one_way(sample_built):
    models, keys = nodes(sample_built, "model", "seed"), {test["name"] for test in nodes(sample_built, "test").values()}
    for node in nodes(sample_built, "model").values():
        layer = LAYERS.index(node["schema"])
        assert node["path"].startswith(node["schema"])
        assert node["config"]["materialized"] != "ephemeral"
        assert node["config"]["meta"].get("grain") or f"{node['name']}_key" in keys, node["name"]
        for parent in node["depends_on"]["nodes"]:
            if parent.startswith("source."):
                assert node["schema"] == "raw" or node["name"] == "stg_inputs__provenance" or ".landed." in parent
            else:  # A later topic builds on an earlier one's marts.
                assert LAYERS.index(models[parent]["schema"]) <= (4 if layer == 3 else layer), node["name"]
                assert not (layer == 4 and models[parent]["schema"] == "raw"), node["name"]
        if node["language"] == "python":
            assert len(node["raw_code"].splitlines()) < 15
    exposed = sample_built.manifest["exposures"]["exposure.custo_credito.published_copy"]["depends_on"]["nodes"]
    assert set(exposed) == {key for key, node in models.items() if node["schema"] == "marts"}


def test_the_index_of_the_papers_is_whole_and_true(sample_built):
    overview = (ROOT / "models/docs/overview.md").read_text(encoding="utf-8")
    models = {node["name"] for node in nodes(sample_built, "model").values()}
    tests = {(test["model"], test["name"]) for test in sample_built.manifest["unit_tests"].values()}
    python = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests/python").rglob("test_*.py"))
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
            assert (model, test) in tests or f"def {test}(" in python, test


def test_the_docs_name_every_mart_and_var(sample_built):
    marts, settings = ((ROOT / f"docs/{name}.md").read_text(encoding="utf-8") for name in ("marts", "settings"))
    for node in nodes(sample_built, "model").values():
        assert node["schema"] != "marts" or f"`{node['name']}`" in marts
    for name in re.findall(r"^  (\w+):", (ROOT / "dbt_project.yml").read_text().partition("\nvars:")[2], re.M):
        assert f"`{name}`" in settings


def test_an_edition_with_filings_makes_no_site(sample_built, tmp_path):
    command = [BIN / "custo", "site", "-o", tmp_path / "site"]
    run = subprocess.run(command, env={"CUSTO_OUT": sample_built.out}, capture_output=True, text=True)
    assert run.returncode and "scr3040/" in run.stderr and not list(tmp_path.iterdir())
