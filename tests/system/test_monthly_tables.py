"""Operation-grain tables recompute only the months that a change touches, and equal a build from nothing."""

import re
import shutil

import support
from support import NO_TESTS, assert_same_marts, write

from custo_credito.sample import write_sample

TPB = ["int_tpb__candidates", "int_tpb__borrowers", "int_tpb__concessions"]
MONTHLY = ("int_scr3040__positions", *TPB, "int_risk__defaulters")
COHORTS = "int_risk__cohorts"
OF_ONE_MONTH = ("int_risk__scr_exposures", "int_pricing__rate_sums")
OF_TWO_MONTHS = ("int_behaviour__moves", "int_book__changes", "int_book__borrowers")


def test_only_touched_months_are_recomputed(small, tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_BATCH_OPERATIONS", "1")
    data, out = tmp_path / "data", tmp_path / "out"
    write_sample(data, size=0.1, periods=[("2024-01", "2025-03")])

    def build(*arguments, into=out):
        built = small.build(data, into, *NO_TESTS, *arguments, "--select", *(f"+{m}" for m in (*MONTHLY, COHORTS)))
        done = dict(re.findall(r"intermediate\.(\w+) \.* ?\[recomputed (whole|\d+ of \d+)", built.log))
        tables = {model: built.frame(f"from {model} order by all") for model in done}
        return done, tables

    def landed():
        return {path: path.stat().st_mtime_ns for path in (out / "landed").rglob("*.parquet")}

    latest = {path: path.read_bytes() for path in data.glob("scr3040/*/2025-03*")}
    for path in latest:
        path.unlink()
    build()
    before = landed()
    assert build()[0] == dict.fromkeys(MONTHLY, "0 of 14") | {COHORTS: "0 of 2"}
    assert landed() == before

    for path, content in latest.items():
        path.write_bytes(content)
    assert build()[0] == dict.fromkeys(MONTHLY, "1 of 15") | {COHORTS: "1 of 3"}

    # Everyone is late in a resubmitted February 2025, which two cohorts look ahead to. January 2024 is withdrawn.
    filing = data / "scr3040/99000001/2025-02.xml"
    late = filing.read_bytes().replace(b'Remessa="1"', b'Remessa="7"').replace(b" v110=", b" v290=")
    filing.with_name("again.xml").write_bytes(late)
    done, tables = build()
    assert done == dict.fromkeys(MONTHLY, "1 of 15") | {COHORTS: "2 of 3"}
    for path in data.glob("scr3040/*/2024-01*"):
        path.unlink()
    done, fewer = build()
    assert done == dict.fromkeys(MONTHLY, "1 of 15") | {COHORTS: "1 of 3"}
    assert len(fewer[COHORTS]) < len(tables[COHORTS])
    monkeypatch.delenv("CUSTO_BATCH_OPERATIONS")
    assert_same_marts(fewer, build(into=tmp_path / "clean")[1])

    # A seed or a var, even one that only a parent view reads, touches every month of the models below it.
    small.dbt(
        data, out, "run-operation", "run_query", "--args", "{sql: 'update seeds.tpb_criteria set large_size = 3'}"
    )
    log = small.dbt(data, out, "run", "--select", *MONTHLY).log
    assert re.findall(r"(\w+) \.* ?\[recomputed whole", log) == TPB
    assert set(build("--vars", "{scr3040_first_default_bucket: 220}")[0].values()) == {"whole"}


def test_a_book_recomputes_only_the_months_that_read_a_changed_filing(project, small_sample, tmp_path, monkeypatch):
    """Each month has a statement of its own here, as a large lender's does, and the clean build has one for all."""
    monkeypatch.setenv("CUSTO_BATCH_OPERATIONS", "1")
    data, models = shutil.copytree(small_sample, tmp_path / "data"), (*OF_ONE_MONTH, *OF_TWO_MONTHS)

    def recomputed(selection):
        log = project.build(data, tmp_path / "out", *NO_TESTS, "--select", selection).log
        done = dict(re.findall(r"intermediate\.(\w+) \.* ?\[recomputed (whole|\d+ of \d+)", log))
        return [done[model] for model in models]

    def tables(folder):
        return {model: support.Warehouse(folder, "").frame(f"from {model} order by all") for model in models}

    latest = {path.relative_to(data): path.read_bytes() for path in data.glob("scr3040/*/2025-02*")}
    for name in latest:
        (data / name).unlink()
    recomputed(" ".join(f"+{model}" for model in models))
    below_filings = " ".join(f"source:inputs.scr3040+,+{model}" for model in models)
    write(data, latest)
    # The month that was the latest gives up its portfolios by modality.
    assert recomputed(below_filings) == ["2 of 5"] + ["1 of 5"] * 4

    filing = data / "scr3040/99000001/2024-11.xml"
    late = filing.read_bytes().replace(b'Remessa="1"', b'Remessa="7"').replace(b" v110=", b" v290=")
    filing.with_name("again.xml").write_bytes(late)
    # Moves and changes read the links between two months, and so reach a month further.
    assert recomputed(below_filings) == ["1 of 5", "1 of 5", "3 of 5", "3 of 5", "2 of 5"]
    support.build(data, tmp_path / "clean", *models)
    assert_same_marts(tables(tmp_path / "out"), tables(tmp_path / "clean"))
