"""Whatever a build keeps for the next is damaged in turn, and the next `custo build` still equals a clean one."""

import os
import random
import re
import shutil
import subprocess

import duckdb
import pytest
from support import BIN, assert_same_marts, client, doc3040, operation, published_marts, write

from custo_credito import sample, settings
from custo_credito.landing import store
from custo_credito.landing.folder import land_files
from custo_credito.readers import scr3040
from custo_credito.storage import kept, warehouse

rng = random.Random(21)
OF_ANOTHER_PROJECT = {
    **dict.fromkeys(("DBT_TARGET", "DBT_ENGINE_PROFILE", "DBT_STATE", "DBT_ENGINE_UNHEARD_OF"), "prod"),
    **dict.fromkeys(("DBT_ENGINE_PROFILES_DIR", "DBT_ENGINE_PROJECT_DIR", "DBT_PROFILES_DIR"), "/no/such/folder"),
    **dict.fromkeys(("DBT_DEFER", "DBT_EMPTY", "DBT_QUIET", "DBT_WARN_ERROR"), "true"),
    **{"DBT_EXCLUDE_RESOURCE_TYPES": "model", "DBT_ENGINE_RESOURCE_TYPES": "seed", "DBT_TARGET_PATH": "theirs"},
}
"""What a dbt user may have set, none of which may change a `custo build`."""


def flip(path, start=0, every=1 << 30):
    """Changes bytes and keeps the size and the time."""
    content, stat = bytearray(path.read_bytes()), path.stat()
    for block in range(start, len(content), every):
        content[rng.randrange(block, min(block + every, len(content)))] ^= 0x01
    path.write_bytes(content)
    os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))


def landed(out, name):
    return rng.choice([path for path in sorted(out.glob(f"landed/v1/scr3040/*/{name}")) if "empty" not in str(path)])


def edit_months(out):
    with duckdb.connect(str(out / "custo_credito.duckdb")) as session:
        session.execute("delete from intermediate.int_scr3040__positions where reference_month = '2020-01-01'")
        session.execute(
            "update intermediate.int_scr3040__positions set balance_brl = 1 where month(reference_month) = 2"
        )
        session.execute("alter table intermediate.int_tpb__candidates__month_keys drop column month_key")


DAMAGE = {
    "a landed index": lambda out: flip(landed(out, "documents.json")),
    "months of operations": edit_months,
    "the warehouse": lambda out: flip(out / "custo_credito.duckdb", 3 * 4096, 1 << 18),
    "the edition": lambda out: flip(out / "published/icc.parquet"),
    "its companion": lambda out: next(out.glob(".private/*/steps.duckdb")).unlink(),
    "bookkeeping": lambda out: [flip(out / name) for name in (".last_build.json", "landed/v1/scr3040.hashes.json")],
}


def test_each_kind_of_damage_is_repaired_and_the_sample_replaces_nothing(small, tmp_path):
    loans = {f"Data/SCR3040/{n}.xml": doc3040(client(operation(1000 * n)), DtBase=f"2020-0{n}") for n in (1, 2, 3)}
    write(tmp_path, loans | {"Data/solto.xml": doc3040()})
    out = tmp_path / "warehouse"
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith("CUSTO_") or "AS_OF" in name
    }
    environment |= small.settings | OF_ANOTHER_PROJECT

    def build(*arguments):
        command = [BIN / "custo", "build", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    first = build()
    assert "- solto.xml: It is in none of the input folders, and was not read; move it to scr3040/." in first.stdout
    clean = published_marts(out)
    assert clean["icc"].query("segment == 'total' and institution == 'all'")["balance_brl"].tolist() == [1e3, 2e3, 3e3]
    for kind, damage in DAMAGE.items():
        damage(out)
        assert (run := build()).returncode == 0, kind + run.stdout[-2000:]
        assert_same_marts(published_marts(out), clean)
        assert len(list(out.glob(".private/*/*.duckdb"))) == 2

    # Landed rows are the last kind. With a var, only a part of the graph would run, and it must still notice.
    landed(out, "operations.parquet").unlink()
    untouched = (out / "published/dim_segment.parquet").stat().st_ino
    assert build("--vars", "{scr3040_first_contract_year: 1951}").returncode == 0
    marts = published_marts(out)
    edition = marts.pop("edition").set_index("name")["value"]
    assert (edition["scr3040_first_contract_year"], edition["tpb_compound_cdi"]) == ("1951", "false")
    assert_same_marts(marts, {name: clean[name] for name in marts})
    assert (out / "published/dim_segment.parquet").stat().st_ino == untouched

    shutil.rmtree(tmp_path / "Data")
    refused = build()
    assert refused.returncode and "holds real figures" in refused.stdout + refused.stderr
    assert not published_marts(out)["icc"]["is_synthetic"].any()


@pytest.fixture
def land(tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path / "out"))
    write(tmp_path, {"a.xml": doc3040(client(operation()))})

    def run():
        land_files(scr3040.READER, [tmp_path / "a.xml"], tmp_path)
        return landed(tmp_path / "out", "operations.parquet")

    return run


@pytest.mark.parametrize("_", range(5))
def test_one_changed_bit_in_landed_rows_is_noticed(land, _):
    before = land().read_bytes()
    flip(land())
    assert land().read_bytes() == before


def test_rows_from_other_code_or_libraries_are_landed_again(land, monkeypatch):
    before = kept.stamp(land())
    assert kept.stamp(land()) == before
    monkeypatch.setattr(store, "landed_by", lambda: "another pyarrow")
    assert kept.stamp(land()) != before


@pytest.mark.parametrize("content", [b"", b"x" * 100_000])
def test_a_file_that_is_no_warehouse_is_set_aside(tmp_path, monkeypatch, content):
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path))
    settings.warehouse_path().write_bytes(content)
    warehouse.claim({}, repairs=True).close()
    assert (tmp_path / "custo_credito.duckdb.damaged").read_bytes() == content


@pytest.mark.parametrize("damage", [flip, os.remove])
@pytest.mark.parametrize("name", ["sgs/a.csv", "SYNTHETIC.txt"])
def test_a_damaged_sample_is_written_again(tmp_path, monkeypatch, damage, name):
    monkeypatch.setattr("custo_credito.sample.loans.simulate", lambda *_: None)
    monkeypatch.setattr("custo_credito.sample.files.write_files", lambda _, into: write(into, {"sgs/a.csv": "12345"}))
    sample.ensure_sample(folder := tmp_path / "sample")
    before = (folder / name).read_bytes()
    damage(folder / name)
    sample.ensure_sample(folder)
    assert (folder / name).read_bytes() == before


@pytest.mark.parametrize(
    ("files", "chosen", "expected"),
    [
        (["DATA/sgs/a.csv"], {}, "DATA"),
        (["data/a.xlsx"], {}, "data"),
        (["data/.DS_Store", "data/README.md"], {}, "warehouse/sample"),
        (["data/sgs/a.csv"], {"CUSTO_DATA": "mine"}, "mine"),
        (["data/sgs/a.csv"], {"CUSTO_SAMPLE": "1"}, "warehouse/sample"),
    ],
)
def test_which_folder_is_read(tmp_path, monkeypatch, files, chosen, expected):
    monkeypatch.chdir(write(tmp_path, dict.fromkeys(files, "x")))
    for name in ("CUSTO_DATA", "CUSTO_OUT", "CUSTO_SAMPLE"):
        monkeypatch.setenv(name, chosen.get(name, ""))
    assert settings.data_dir().as_posix() == expected


def test_every_refused_file_is_counted_and_listed(small, tmp_path):
    bad = {f"scr3040/{n}.xml": doc3040(client(operation(TaxEft=f"{n},5"))) for n in range(5)}
    bad |= {"scr3050/a.xml": "<Other/>", "scr3050/b.xml": "<DocTXB"}
    write(tmp_path / "data", bad | {"scr3040/good.xml": doc3040(client(operation()))})
    run = subprocess.run([BIN / "custo", "build"], cwd=tmp_path, env=os.environ | small.settings, capture_output=True)
    listed = tmp_path / "warehouse/logs/refusals.txt"
    assert run.returncode and f"7 files were refused, and {listed} lists them all." in run.stderr.decode()
    assert sorted(re.match("[^,:]+", line)[0] for line in listed.read_text().splitlines()) == sorted(bad)


def test_a_sample_written_ahead_is_taken_only_if_it_is_whole(tmp_path, monkeypatch):
    real, written = sample.write_sample, []

    def quickly(folder):
        written.append(folder.name)
        real(folder, size=0.05, periods=[("2025-01", "2025-02")])

    monkeypatch.setattr(sample, "write_sample", quickly)
    quickly(tmp_path / ".one.ahead.1")
    shutil.copytree(tmp_path / ".one.ahead.1", tmp_path / ".other.ahead.1")
    (tmp_path / ".other.ahead.1/rates/taxas.csv").unlink()
    for name in ("one", "other"):
        sample.ensure_sample(tmp_path / name)
        assert (tmp_path / name / "rates/taxas.csv").exists()
    assert written == [".one.ahead.1", "other"]
