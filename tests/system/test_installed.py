"""A plain pip install, outside the checkout, in a folder whose name has everything that Windows allows."""

import shutil
import subprocess
import sys
from functools import partial

import openpyxl
import pytest
from browser import DESKTOP, opened
from stand_in import NOT_FOUND, serving
from support import BIN, ROOT, WITHOUT_DATA_TESTS, write
from transcripts import assert_shows, steps

NAME = "=1+1</script><img src=x onerror=alert(1)>"


def install(package, folder):
    command = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", folder / "site", package]
    subprocess.run(command, check=True, capture_output=True)

    def custo(*arguments, **settings):
        environment = {"PYTHONPATH": str(folder / "site"), "PATH": str(BIN), "LANG": "C.UTF-8"} | settings
        command = [sys.executable, "-m", "custo_credito", *arguments]
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        run = subprocess.run(command, cwd=folder, env=environment, **options)
        assert "Traceback" not in run.stdout and "\x1b" not in run.stdout, run.stdout[-2000:]
        return run.returncode, run.stdout

    return custo


def take(step, settings, custo, folder):
    """What a step of the tutorial prints. The wheel stands for the steps that install."""
    printed = ""
    if step.kind == "csv":
        write(folder, {step.path: step.text})
    for program, *words in step.commands():
        if program == "export":
            settings.update([words[0].split("=")])
        elif program == "custo" and not (words[0] == "sample" and (folder / words[1]).exists()):
            status, said = custo(*words, **settings)
            assert status == 0 and (words[0] != "build" or len(said.splitlines()) <= 40), said
            printed += said
    return printed


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    """Both tutorials, a step of each in turn, so that they share their builds."""
    (folder := tmp_path_factory.mktemp("wheel") / "projeto #1 [ação] (d'água)").mkdir()
    custo, settings, printed = install(ROOT, folder), ({}, {}), []
    for pair in zip(steps("docs/tutorial.md"), steps("docs/pt-BR/tutorial.md"), strict=True):
        printed += [(step, take(step, own, custo, folder)) for step, own in zip(pair, settings, strict=True)]
    return folder, partial(custo, **settings[0]), printed


def test_the_tutorials_print_what_they_show(followed):
    folder, _, printed = followed
    for step, said in printed:
        if step.shown:
            assert_shows(step.shown, said)
    rebuilt = next(said for step, said in printed if step.text == "custo build\n")
    assert "Risk and prices are done" in rebuilt and "The prime rate is done" not in rebuilt
    assert "site/custo_credito/project" in (folder / "practice-out/target/manifest.json").read_text()


def test_a_refusal_is_short_and_names_its_place(followed):
    folder, custo, _ = followed
    write(folder / "practice", {"portfolios/t.csv": "exposure,pd\n5000,7\n"})
    status, said = custo("build")
    (folder / "practice/portfolios/t.csv").unlink()
    assert status == 1 and len(said.splitlines()) <= 20
    assert said.splitlines()[-1].startswith("portfolios/t.csv, line 2, column pd: the value must be from 0 to 1")


def test_the_guides_commands_run_and_a_name_stays_text(followed):
    folder, custo, _ = followed
    write(folder / "practice", {"portfolios/t.csv": f"portfolio,obligor,exposure,pd\n{NAME},{{=2+2}},5000,0.1\n"})
    for page in ("docs/guides/lender.md", "docs/guides/supervisor.md"):
        for _, *words in (command for step in steps(page) for command in step.commands()):
            status, said = custo(*words)
            assert status == 0, (words, said)
    assert custo("export", "risk_contributions")[0] == custo("report")[0] == 0
    sheet = openpyxl.load_workbook(folder / "practice-out/marts.xlsx")["risk_contributions"]
    cells = next(row for row in sheet.iter_rows(min_row=2) if row[0].value == NAME)
    assert [(cell.value, cell.data_type) for cell in cells[:2]] == [(NAME, "s"), ("{=2+2}", "s")]
    with opened(folder / "practice-out/report.html", DESKTOP) as page:
        page.select_option("#risk .shared select", label=NAME)
        assert "the expected loss is R$ 500." in page.inner_text("#risk .finding")
        assert page.locator("img").count() == 0


def test_the_readmes_commands_run(followed):
    """They are for real files, so the series alone are given, without the sample's mark."""
    folder, custo, _ = followed
    shutil.copytree(folder / "practice/sgs", folder / "data/sgs")
    commands = [command for page in ("README.md", "README.pt-BR.md") for command in steps(page)[1].commands()]
    with serving(lambda path: NOT_FOUND) as server:
        for _, *words in commands:
            nearby = ("--mirror", server.url, "--only", "focus") * (words[0] == "public")
            status, said = custo(*words, *nearby, CUSTO_DATA="", CUSTO_OUT="", **WITHOUT_DATA_TESTS)
            assert status == 0, (words, said)
    assert {"report.html", "marts.xlsx"} <= {path.name for path in (folder / "warehouse").iterdir()}


def test_an_install_from_git_has_the_whole_project(tmp_path):
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("this is no git checkout")
    custo = install(f"git+{ROOT.as_uri()}", tmp_path)
    write(tmp_path / "data", {"portfolios/t.csv": "exposure,pd\n5000,0.1\n"})
    status, said = custo("build", "--select", "+stg_portfolios__loans")
    assert status == 0 and "The files are read" in said, said
    for folder in ("models", "macros"):
        ours, installed = (root / folder for root in (ROOT, tmp_path / "site/custo_credito/project"))
        assert {path.name for path in ours.rglob("*.sql")} <= {path.name for path in installed.rglob("*")}
