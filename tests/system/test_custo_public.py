"""From nothing to the national figures, against a stand-in that serves the real files and misbehaves."""

import re
import subprocess
from datetime import date

import pandas as pd
import pytest
import yaml
from stand_in import RealFiles, failing_once, serving
from support import BIN, ROOT, WITHOUT_DATA_TESTS, Warehouse, leaks, write

MARK = "zq7marker"
"""It is in a stray file, and in its name."""


def make_public(project, reference, folder, override, by_workflow=False):
    """The stand-in's workbook is always last month's edition."""
    files, today = RealFiles(reference), date.today()
    edition = f"{today.year - (today.month == 1)}{(today.month - 2) % 12 + 1:02d}_Tabelas"
    with serving(lambda path: files(path.replace("202603_", "_").replace(edition, "202603_Tabelas"))) as server:
        server.override = override
        environment = project.environment(folder / "data", folder / "out") | WITHOUT_DATA_TESTS
        environment["FETCH"] = f"--from 2018 --to 2018 --mirror {server.url}"
        environment["PATH"] = f"{BIN}:{environment['PATH']}"
        steps = yaml.safe_load((ROOT / ".github/workflows/public-edition.yml").read_text())["jobs"]["build"]["steps"]
        script = " && ".join(step["run"] for step in steps if "custo " in step.get("run", ""))
        command, place = (["bash", "-c", script], folder) if by_workflow else (["make", "public"], ROOT)
        run = subprocess.run(command, cwd=place, env=environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout[-3000:] + run.stderr
    assert not [path for path in server.asked if "pesquisapregao" in path]
    early, _, rest = run.stdout.partition("The national figures are ready")
    assert "24.2" in early and "report.html" in early
    return Warehouse(folder / "out", rest)


@pytest.fixture(scope="module")
def first_run(project, reference, tmp_path_factory):
    """The workflow, from nothing, with IF.data down and every other service failing now and then."""
    (folder := tmp_path_factory.mktemp("public")).joinpath("data").mkdir()
    write(folder, {"site/.git/HEAD": "kept", f"data/{MARK}/{MARK}.csv": f"obligor,exposure,pd\n{MARK},1,0"})
    flaky = failing_once()
    return make_public(project, reference, folder, lambda url: (500, b"{}") if "IFDATA" in url else flaky(url), True)


def printed_components(built):
    assert re.search(r"BCB +2026-02 +24\.\d\d", built.log)
    components = dict(re.findall(r"^  (\w[\w ]*?) +(\d+\.\d\d)$", built.log, re.M))
    assert list(components) == ["Funding", "Default", "Administrative", "Taxes and FGC", "Margin"]
    return [float(value) for value in components.values()]


def test_the_workflow_publishes_a_site_with_ifdata_down(project, first_run):
    built, folder = first_run, first_run.out.parent
    assert printed_components(built) == pytest.approx([6.82, 4.19, 3.69, 2.42, 2.05], abs=0.6)
    assert "cosif cooperativas: 201806COOPERATIVAS, 201812COOPERATIVAS failed: the service has nothing" in built.log
    assert re.search(r"Caution: .*IF.data", built.log)
    assert re.search(r"ifdata: .* failed: HTTP 500.*\n  This affects the decomposition", built.log)
    assert "Run `custo public` again" in built.log
    for icc in (pd.read_csv(folder / "site/marts/icc.csv"), pd.read_parquet(folder / "site/marts/icc.parquet")):
        assert len(icc) == built.value("select count(*) from icc")
    files = {path.name: path.read_bytes() for path in (folder / "site").rglob("?*.*")}
    assert (folder / "site/.git/HEAD").read_text() == "kept"
    assert {"index.html", "report.html", "relatorio.html", "docs.html"} <= files.keys()
    local = [str(path).encode() for path in (ROOT, folder, project.folder)]
    assert not [name for name, content in files.items() if any(path in content for path in local)]
    assert leaks(built.out / "published", MARK) and not leaks(folder / "site", MARK)
    sections = re.findall(rb'<section id="(\w+)"', files["report.html"])
    assert sections[:3] == [b"cost", b"outlook", b"components"]


def test_a_later_run_ends_with_the_icc_and_its_components(project, reference, first_run):
    built = make_public(project, reference, first_run.out.parent, failing_once())
    assert printed_components(built) == pytest.approx([6.82, 4.19, 3.69, 2.42, 2.05], abs=0.4)  # BCB's, for 2018
    assert built.value("select count(*) from int_series__months where sgs_code = 433") == 108
    assert built.rows("select distinct value from int_series__months where sgs_code = 226") == [(0.11,)]
    assert built.value("select count(*) from lender_costs where administrative_basis = 'ifdata'") > 1400
    # Every IF.data request recovered. The reference files have a register for June and December only.
    assert re.findall(r"^ifdata: (.*)", built.log, re.M) == [
        "IF.data 201803_cadastro.json, IF.data 201809_cadastro.json not available."
    ]
    # Every section that public files can fill is there.
    sections = re.findall(r'<section id="(\w+)"', (built.out / "report.html").read_text(encoding="utf-8"))
    assert sections == ["cost", "outlook", "components", "banks"]
