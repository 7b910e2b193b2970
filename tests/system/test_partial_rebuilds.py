"""`custo build` rebuilds only what changed, and always ends with the marts of a clean build."""

import os
import random
import re
import shutil
import signal
import subprocess
import sys
from datetime import date
from types import SimpleNamespace

import pandas as pd
import pytest
from support import WITHOUT_DATA_TESTS, Warehouse, assert_same_marts, copy_of_project, custo, published_marts, write

from custo_credito import settings
from custo_credito.engine.rebuild import fingerprints
from custo_credito.engine.rebuild.selection import select

RUN = "import sys, pathlib; from custo_credito import cli, settings; "
RUN += "settings.project_dir = lambda: pathlib.Path(sys.argv[1]); sys.exit(cli.main(sys.argv[2:]))"


def replace(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def edits(root, data, environment, rng):
    tape = f"obligor,exposure,pd\na,{rng.randrange(10**6)},0.02\nb,500,0.1\n"
    return [
        lambda: write(data, {"portfolios/new.csv": tape}),
        lambda: replace(data / "assumptions/sectors.csv", "0.7", f"0.{rng.randrange(1, 6)}"),
        lambda: (data / "rates/taxas.csv").unlink(),
        lambda: environment.update(CUSTO_AS_OF="2027-01-04"),
        lambda: write(data, {"notes/stray.txt": "x"}),
        lambda: replace(root / "seeds/pricing/bndes_fees.csv", "2.5", f"2.{rng.randrange(6, 10)}"),
        lambda: replace(root / "dbt_project.yml", "tpb_window_months: 3", "tpb_window_months: 2"),
        lambda: replace(root / "models/marts/pricing/raroc_curve.sql", "(10, 40)", "(10, 30)"),
        lambda: replace(root / "macros/formulas/risk.sql", "    100 * ({{ pretax", "    100.0 * ({{ pretax"),
    ]


def test_random_edits_end_in_the_marts_of_a_clean_build(small_sample, tmp_path):
    root, data, out = copy_of_project(tmp_path / "p"), shutil.copytree(small_sample, tmp_path / "d"), tmp_path / "out"
    environment = os.environ | {"CUSTO_DATA": str(data), "CUSTO_OUT": str(out), "DBT_USE_COLORS": "false"}
    environment |= WITHOUT_DATA_TESTS
    command = [sys.executable, "-c", RUN, root, "build", "--verbose"]

    def build(fails=False):
        run = subprocess.run(command, env=environment, capture_output=True, text=True)
        assert bool(run.returncode) == fails, run.stdout[-3000:] + run.stderr
        assert ("Published to" in run.stdout or "up to date" in run.stdout) != fails
        return int(found[1]) if (found := re.search(r"TOTAL=(\d+)", run.stdout)) else 0

    def answers():
        custo(out, "export", "--contracts", "-o", str(path := tmp_path / "contracts.parquet"))
        contracts = pd.read_parquet(path).sort_values(["portfolio", "IPOC", "exposure_brl"], ignore_index=True)
        return custo(out, "quote", "--amount", "900", "--months", "12", "--pd", "3%"), {"contracts": contracts}

    whole, rng = build(), random.Random(15)
    assert build() == 0
    changes = edits(root, data, environment, rng)
    rng.shuffle(changes)
    for batch in (changes[:3], changes[3:6], changes[6:]):
        for change in batch:
            change()
        assert 0 < build() < 0.7 * whole
    incremental, (quoted, contracts) = Warehouse(out, "").marts(), answers()

    write(data, {"portfolios/bad.csv": "obligor,exposure,pd\na,1,7\n"})
    build(fails=True)
    (data / "portfolios/bad.csv").unlink()
    (out / "custo_credito.duckdb").unlink()
    options = {"stdout": subprocess.PIPE, "text": True, "start_new_session": True}
    with subprocess.Popen(command, env=environment | {"PYTHONUNBUFFERED": "1"}, **options) as killed:
        assert any(re.search(r" 100 of \d+ START", line) for line in killed.stdout)
        os.killpg(killed.pid, signal.SIGKILL)
    assert_same_marts(published_marts(out), incremental)
    assert answers()[0] == quoted
    assert build() == whole
    assert_same_marts(contracts, answers()[1])
    assert_same_marts(incremental, Warehouse(out, "").marts())


@pytest.mark.parametrize(
    ("key", "wanted"),
    [
        ("input:portfolios", "source:inputs.portfolios+"),
        ("file:seeds/risk/rating_scale.yml", "file:rating_scale.csv+"),
        ("var:funding_min_coverage", "file:icc.sql+"),
        ("var:scr3040_active_buckets", "file:stg_scr3040__operations.sql+"),
        ("file:macros/formulas/normal.sql", "file:int_risk__irb.sql+"),
    ],
)
def test_a_change_selects_what_reads_it(key, wanted):
    assert wanted in select({key: "a"}, {key: "b"})


@pytest.mark.parametrize("key", ["all:python", "file:macros/project/publish.sql", "file:models/raw/sources.yml"])
def test_doubt_selects_everything(key):
    assert select({key: "a"}, {key: "b"}) is None


def test_a_new_day_rebuilds_what_is_undated_unless_the_day_is_fixed(tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_DATA", str(write(tmp_path, {"sgs/a.csv": "x"})))
    monkeypatch.delenv("CUSTO_AS_OF")

    def on(day, **chosen):
        monkeypatch.setattr(fingerprints, "date", SimpleNamespace(today=lambda: day))
        return fingerprints.take(chosen)

    eve, new_year = date(2026, 12, 31), date(2027, 1, 1)
    assert "file:stg_inputs__today.sql+" in select(on(eve), on(new_year))
    assert on(eve, as_of="2026-06-01") == on(new_year, as_of="2026-06-01")


def test_a_write_by_another_program_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path))
    settings.warehouse_path().write_bytes(b"a")
    before = fingerprints.outputs()
    settings.warehouse_path().write_bytes(b"ab")
    assert fingerprints.outputs() != before


def test_litter_the_language_and_how_the_folder_was_chosen_change_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"data/sgs/a.csv": "x"}))
    monkeypatch.delenv("CUSTO_DATA", raising=False)
    before = fingerprints.take({})
    write(tmp_path, {"data/.asked.json": "{}", "data/sgs/~$a.xlsx": "x"})
    monkeypatch.setenv("CUSTO_DATA", "data")
    monkeypatch.setenv("CUSTO_LANGUAGE", "pt")
    assert fingerprints.take({}) == before
    write(tmp_path, {"data/sgs/b.csv": "x"})
    assert select(before, fingerprints.take({})) == ["source:inputs.sgs+"]
