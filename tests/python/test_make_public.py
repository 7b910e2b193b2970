"""From nothing to the national figures, against a stand-in that serves the real files and misbehaves."""

import re
import subprocess
from datetime import date

import pytest
from stand_in import RealFiles, failing_once, serving
from support import ROOT, Warehouse


def make_public(project, reference, folder, override):
    """The stand-in's workbook is always last month's edition."""
    files, today = RealFiles(reference), date.today()
    edition = f"{today.year - (today.month == 1)}{(today.month - 2) % 12 + 1:02d}_Tabelas"
    (folder / "data").mkdir()
    with serving(lambda path: files(path.replace("202603_", "_").replace(edition, "202603_Tabelas"))) as server:
        server.override = override
        command = ["make", "public", f"FETCH=--from 2018 --to 2018 --mirror {server.url}"]
        environment = project.environment(folder / "data", folder / "out") | {"DBT_TARGET_PATH": str(folder / "target")}
        run = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout[-3000:] + run.stderr
    assert not [path for path in server.asked if "pesquisapregao" in path]
    return Warehouse(folder / "out", run.stdout[run.stdout.rindex("method ") :])


def printed_components(built):
    assert re.search(r"published +2026-02 +24\.\d\d", built.log)
    components = dict(re.findall(r"^  (\w+) +(\d+\.\d\d)$", built.log, re.M))
    assert list(components) == ["funding", "default", "administrative", "taxes_and_fgc", "margin"]
    return [float(value) for value in components.values()]


def test_it_ends_with_the_icc_and_its_components(project, reference, tmp_path):
    built = make_public(project, reference, tmp_path, failing_once())
    assert printed_components(built) == pytest.approx([6.82, 4.19, 3.69, 2.42, 2.05], abs=0.4)  # BCB's, for 2018
    assert built.value("select count(*) from int_series__months where sgs_code = 433") == 108
    assert built.rows("select distinct value from int_series__months where sgs_code = 226") == [(0.11,)]
    assert built.value("select count(*) from lender_costs where administrative_basis = 'ifdata'") > 1400
    assert "cosif cooperativas: 201806COOPERATIVAS, 201812COOPERATIVAS failed: the service has nothing" in built.log
    # Every IF.data request recovered. The reference files have a register for June and December only.
    assert re.findall(r"^ifdata: (.*)", built.log, re.M) == [
        "IF.data 201803_cadastro.json, IF.data 201809_cadastro.json not available."
    ]


def test_it_still_does_with_ifdata_down(project, reference, tmp_path):
    built = make_public(project, reference, tmp_path, lambda path: (500, b"{}") if "IFDATA" in path else None)
    assert printed_components(built) == pytest.approx([6.82, 4.19, 3.69, 2.42, 2.05], abs=0.6)
    assert re.search(r"Flags: .*no_ifdata", built.log)
    assert re.search(r"ifdata: .* failed: HTTP 500.*\n  This affects the decomposition", built.log)
    assert "Run `custo public` again" in built.log
