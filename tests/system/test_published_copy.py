"""What people open after a build: the published copy, the report, the workbook and the audit site."""

import re
import shutil
import subprocess
import zipfile

import duckdb
import openpyxl
import pytest
from browser import DESKTOP, PHONE, downloaded, opened, settled
from graph import empty_warehouse
from report_checks import assert_sound
from support import BIN, ROOT, custo

from custo_credito import __version__
from custo_credito.outputs.docs import write_page


@pytest.fixture(scope="module")
def pages(sample_built):
    out = sample_built.out
    custo(out, "report")
    custo(out, "report", "--language", "pt", "-o", str(out / "pt.html"))
    custo(out, "export", "icc", "risk_contributions", "input_problems")
    write_page(sample_built.root / "target", out / "docs.html")
    return out


def test_the_published_copy_has_every_mart_with_its_comments(sample_built):
    marts = {node["name"]: node for node in sample_built.nodes("model").values() if node["schema"] == "marts"}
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
        pages / name, size, language, ["book", "risk", "lender", "quotes", "cost", "outlook", "components", "banks"]
    )
    page = (pages / name).read_text(encoding="utf-8")
    assert '<div class="synthetic">' in page
    assert re.search(rf'id="edition".*?{__version__}.*?tpb_window_months</td><td>3<', page, re.S)


def test_a_lenders_view_comes_back_under_its_own_name_and_its_download_says_whose_it_is(pages):
    with opened(pages / "report.html", PHONE, "#components", within=pages) as page:
        banner, heading = (settled(page).locator(one).bounding_box() for one in (".synthetic", "#components h2"))
        assert banner["y"] + banner["height"] <= heading["y"] < 200
        page.select_option("#risk .shared select", index=1)
        label, finding = (settled(page).inner_text(f"#risk {one}") for one in ("option:checked", ".finding"))
        page.goto((pages / "pt.html").as_uri())
        page.go_back()
        assert [settled(page).inner_text(f"#risk {one}") for one in ("option:checked", ".finding")] == [label, finding]
        name, rows = downloaded(page, "stresses", "en")
        assert re.fullmatch(r"stresses_3040-9900000\d-all_[\d-]+\.csv", name)
        assert {(row["selection"], row["unit"][:2], row["basis"].split(";")[0]) for row in rows} == {
            (label, "R$", "January 2026")
        }
        assert rows[0]["notices"].startswith("Synthetic sample")
        assert {row["series"] for row in downloaded(page, "losses", "en")[1]} == {"Probability, %"}
        assert all(float(row["low"]) < float(row["high"]) for row in downloaded(page, "scale", "en")[1])


def test_the_audit_site_shows_rates_and_tests_whole(pages):
    shown = {
        "seed/seed.custo_credito.statutory_rates": "tr:has-text('cbs_ibs'):has-text('2027-01-01'):has-text('10.85')",
        "unit_test/unit_test.custo_credito.icc.rates_are_annualised_last": "p:has-text('Expected of icc') + table td",
        "model/model.custo_credito.int_icc__contract_safras": "pre:has-text('def test_contract_equals_equation_4')",
    }
    with opened(pages / "docs.html", PHONE) as page:
        for address, selector in shown.items():
            page.goto(f"{(pages / 'docs.html').as_uri()}#!/{address}")
            page.wait_for_selector(selector)
            assert page.locator(".model-markdown ol").count() == 0
            assert page.evaluate("document.documentElement.scrollWidth") == PHONE[0]


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
def test_the_audit_site_opens_offline(pages, size):
    with opened(pages / "docs.html", size) as page:
        page.click("text=int_icc__official_weights >> visible=true")
        page.wait_for_selector("text=equations 10 and 13")
        page.click("text=Unit Tests >> visible=true")
        page.wait_for_selector("text=weights_move_by_age >> visible=true")
        assert page.evaluate("document.documentElement.scrollWidth") == size[0]


def test_the_command_writes_the_audit_site(small, tmp_path):
    environment = small.environment(None, tmp_path)
    shutil.copy(empty_warehouse(), tmp_path)
    run = subprocess.run([BIN / "custo", "docs"], env=environment, check=False, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    page = (tmp_path / "docs.html").read_text(encoding="utf-8")
    assert "model.custo_credito.int_scr3040__positions" in page and "JSON INLINE DATA" not in page


def test_no_borrower_identifier_is_published_or_logged(pages, sample_built):
    identifiers = {
        name for (name,) in sample_built.rows("select distinct Cd from raw_scr3040__operations where Cd is not null")
    }
    assert len(identifiers) > 2000
    texts = [path.read_text(encoding="utf-8") for path in [*pages.glob("*.html"), *sample_built.root.glob("**/logs/*")]]
    texts += [sample_built.log, zipfile.ZipFile(pages / "marts.xlsx").read("xl/worksheets/sheet3.xml").decode()]
    with duckdb.connect(str(pages / "published/custo_credito.duckdb"), read_only=True) as published:
        exact = "select table_name, column_name from duckdb_columns() where not internal and data_type != 'DOUBLE'"
        for table, column in published.execute(exact).fetchall():
            texts.append(str(published.execute(f'select distinct "{column}"::varchar from marts.{table}').fetchall()))
    words = {word for text in texts for word in re.findall(r"(?<![\w.])\d{8,11}(?![\w.])", text)}
    assert "99000001" in words
    assert not words & identifiers
    assert not any(re.search(r"\dS\d{9}", text) for text in texts)  # the end of an IPOC


def test_the_workbook_has_the_marts(pages, sample_built):
    book = openpyxl.load_workbook(pages / "marts.xlsx", read_only=True)
    assert book.sheetnames == ["contents", "icc", "risk_contributions", "input_problems"]
    assert sum(1 for _ in book["icc"].rows) == 1 + sample_built.value("select count(*) from icc")


def test_every_analysis_runs(pages, sample_built):
    analyses = list((sample_built.root / "target/compiled/custo_credito/analyses").glob("*.sql"))
    assert len(analyses) == len(list((ROOT / "analyses").glob("*.sql")))
    empty = [path.stem for path in analyses if sample_built.frame(path.read_text(encoding="utf-8")).empty]
    assert all(name.startswith("accuracy_") for name in empty)  # those are for the real files, and have their own test


def test_an_edition_with_filings_makes_no_site(sample_built, tmp_path):
    command = [BIN / "custo", "site", "-o", tmp_path / "site"]
    run = subprocess.run(command, env={"CUSTO_OUT": sample_built.out}, capture_output=True, text=True)
    assert run.returncode and "scr3040/" in run.stderr and not list(tmp_path.iterdir())
