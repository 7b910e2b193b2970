"""A plain pip install, outside the checkout, in a folder whose name has everything that Windows allows."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import openpyxl
import pytest
from browser import DESKTOP, opened
from stand_in import NOT_FOUND, serving
from support import BIN, ROOT, write

NAME = "=1+1</script><img src=x onerror=alert(1)>"


def install(package, folder):
    command = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", folder / "site", package]
    subprocess.run(command, check=True, capture_output=True)

    def custo(*arguments):
        environment = {"PYTHONPATH": str(folder / "site"), "PATH": str(BIN), "LANG": "C.UTF-8"}
        environment["CUSTO_AS_OF"] = os.environ["CUSTO_AS_OF"]
        command = [sys.executable, "-m", "custo_credito", *arguments]
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        run = subprocess.run(command, cwd=folder, env=environment, **options)
        assert "Traceback" not in run.stdout and "\x1b" not in run.stdout, run.stdout[-2000:]
        return run.returncode, run.stdout

    return custo


def documented():
    pages = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/guides/*.md"))]
    blocks = re.findall(r"```sh\n(.*?)```", "".join(page.read_text(encoding="utf-8") for page in pages), re.S)
    lines = [line for block in blocks for line in block.splitlines() if line.startswith("custo ")]
    return list(dict.fromkeys(tuple(shlex.split(line, comments=True)[1:]) for line in lines))


def test_the_docs_commands_run_from_a_wheel(tmp_path):
    (folder := tmp_path / "projeto #1 [ação] (d'água)").mkdir()
    custo = install(ROOT, folder)
    assert custo("sample", "data", "--size", "0.1")[0] == 0
    (folder / "data/SYNTHETIC.txt").unlink()
    for name in ("ifdata", "rates"):  # slow to build from, and no command here needs them
        shutil.rmtree(folder / "data" / name)
    write(folder / "data", {"portfolios/t.csv": f"portfolio,obligor,exposure,pd\n{NAME},{{=2+2}},5000,7\n"})
    status, said = custo("build")
    assert status == 1 and len(said.splitlines()) <= 20
    assert said.splitlines()[-1].startswith("portfolios/t.csv, line 2, column pd: the value must be from 0 to 1")

    write(folder / "data", {"portfolios/t.csv": f"portfolio,obligor,exposure,pd\n{NAME},{{=2+2}},5000,0.1\n"})
    status, said = custo("build")
    assert status == 0 and len(said.splitlines()) <= 40, said
    assert "Risk and prices are done" in said and "The prime rate is done" not in said
    assert "site/custo_credito/project" in (folder / "warehouse/target/manifest.json").read_text()

    with serving(lambda path: NOT_FOUND) as server:
        for command in documented():
            nearby = ("--mirror", server.url, "--only", "focus") * (command[0] == "public")
            status, said = custo(*command, *nearby)
            assert status == 0, (command, said)
    assert custo("export", "risk_contributions")[0] == custo("report")[0] == 0
    sheet = openpyxl.load_workbook(folder / "warehouse/marts.xlsx")["risk_contributions"]
    cells = next(row for row in sheet.iter_rows(min_row=2) if row[0].value == NAME)
    assert [(cell.value, cell.data_type) for cell in cells[:2]] == [(NAME, "s"), ("{=2+2}", "s")]
    with opened(folder / "warehouse/report.html", DESKTOP) as page:
        page.select_option("#risk .shared select", label=NAME)
        assert "the expected loss is R$ 500." in page.inner_text("#risk .finding")
        assert page.locator("img").count() == 0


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
