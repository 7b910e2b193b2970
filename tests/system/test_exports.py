"""An analyst's desk: Portuguese, Excel, a notebook, PostgreSQL, and programs that hold files."""

import csv
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import threading
from contextlib import nullcontext
from itertools import chain
from pathlib import Path

import duckdb
import openpyxl
import psycopg
import pytest
from support import custo

import custo_credito
from custo_credito.cli import main
from custo_credito.errors import CustoError
from custo_credito.outputs.postgres import load
from custo_credito.storage import disk, publish


@pytest.fixture
def out(sample_built, tmp_path, monkeypatch):
    shutil.copytree(sample_built.out / "published", tmp_path / "out/published")
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path / "out"))
    return tmp_path / "out"


def test_portuguese_with_labels(sample_built, monkeypatch):
    monkeypatch.setenv("CUSTO_LANGUAGE", "pt-BR")
    text = custo(sample_built.out, "headline")
    assert "AMOSTRA SINTÉTICA" in text
    assert "instituição 99000001, 01/2022: 24 meses a partir deste não têm 3040; os pesos das safras vêm de" in text
    text = custo(sample_built.out, "explain", "--segment", "FREE_PF", "--modality", "AQUVEICULOS")
    assert "Safras de Aquisição de veículos" in text and "carCrd" not in text
    assert "Primeira parcela" in custo(sample_built.out, "quote", "--amount", "9", "--months", "2", "--pd", "3%")
    assert "SYNTHETIC" in custo(sample_built.out, "headline", "--language", "en")


def test_the_workbook_is_for_people(out):
    path = out / "new/folder/tudo.xlsx"
    assert main(["export", "--language", "pt", "-o", str(path)]) == 0
    book = openpyxl.load_workbook(path, read_only=True)
    assert book.sheetnames[:3] == ["conteúdo", "icc", "new_loan_rates"] and "lender_group_comparison" not in book
    assert "Um produto não custa menos que os recursos que usa." in chain(*book["result_warnings"].values)
    prices = set(chain(*book["aumann_shapley_prices"].values))
    assert {"O preço de um produto é menor que o custo dos recursos que ele usa.", "não confiável"} <= prices
    assert main(["export", "ICC", "--language", "pt", "-o", str(path)]) == 0
    sheet = openpyxl.load_workbook(path)["icc"]
    cells = {title.value: cell for title, cell in zip(*sheet.iter_rows(max_row=2), strict=True)}
    assert (cells["Mês"].number_format, cells["ICC (% a.a.)"].number_format) == ("mm/yyyy", "#,##0.00")
    assert next(iter(sheet.tables.values())).autoFilter


def test_csv_is_chosen_by_its_ending(out):
    path = out / "tpb.CSV"
    assert main(["export", "--keys", "-o", str(path)]) == 0
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines(), delimiter=";"))
    assert {row["institution"] for row in rows} >= {"all", '="99000001"'}
    rates = sorted(float(row["tpb_pct_aa"].replace(",", ".")) for row in rows if row["tpb_pct_aa"])
    assert rates == pytest.approx(sorted(custo_credito.read("tpb")["tpb_pct_aa"].dropna()))


def test_a_notebook_holds_nothing_up(out):
    assert custo_credito.read("ICC")["reference_month"].dt.year.max() == 2026
    usual = custo(out, "headline")
    with duckdb.connect(str(out / "published/custo_credito.duckdb")):
        assert custo(out, "headline") == usual
        custo(out, "export", "icc")


def test_a_folder_that_windows_will_not_rename_is_replaced_file_by_file(out, sample_built, monkeypatch):
    replace, before = Path.replace, custo(out, "headline")

    def held(source, target):
        if source.is_dir() or source.suffix == ".duckdb":
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(disk, "PAUSES", ())
    with duckdb.connect(shutil.copy(sample_built.out / "custo_credito.duckdb", out)) as warehouse:
        warehouse.execute("update marts.icc set icc_pct_aa = 77")
        publish.publish(warehouse)
    assert "77.00" in (after := custo(out, "headline")) and "77.00" not in before and "holds the .duckdb" in after


@pytest.mark.parametrize(("refusals", "status"), [(2, 0), (99, 1)])
def test_a_held_file_is_waited_for_and_then_named(out, monkeypatch, capsys, refusals, status):
    replace, left = Path.replace, [refusals]

    def held(source, target):
        left[0] -= 1
        if left[0] >= 0:
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(disk, "PAUSES", (0, 0, 0))
    assert main(["export", "tpb"]) == status
    assert ("close it in Excel" in capsys.readouterr().err) == bool(status)
    assert {path.name for path in out.iterdir()} == {"published", *["marts.xlsx"] * (not status)}


def test_a_synced_folder_is_known():
    assert disk.is_synced(Path("/Users/a/OneDrive - Banco/projeto")) and not disk.is_synced(Path("/srv/projeto"))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("export iccc", "there are icc"),
        ("export -o a.pdf", ".xlsx or .csv"),
        ("export icc tpb -o a.csv", "one mart"),
        ("export --to mysql://a:secret@b", "postgresql://"),
        ("sample x --size -1", "above 0"),
        ("sample x --size 1.000", "may be 1000 or 1.0000"),
        ("quote --amount 900 --months 2 --pd 1% --fee 2%", "--fee: the value is a percentage"),
        ("sample x --seed -1", "whole number"),
        ("headline --language fr", "en or pt"),
        ("quote --amount muito --months 2 --pd 1%", "--amount"),
    ],
)
def test_a_mistake_gets_a_sentence(out, capsys, arguments, said):
    with pytest.raises(SystemExit) as stop:
        raise SystemExit(main(arguments.split()))
    assert stop.value.code and said in (text := capsys.readouterr().err) and "secret" not in text


@pytest.fixture(scope="module")
def postgres():
    """A server of our own, on loopback. PostgreSQL refuses to run as root."""
    found = [*Path("/usr/lib/postgresql").glob("*/bin/initdb"), *map(Path, filter(None, [shutil.which("initdb")]))]
    if not found:
        pytest.skip("PostgreSQL is not installed; .ci/run installs it")
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder, socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
        free.close()
        Path(folder, "password").write_text("s3cr@t")
        if user:
            shutil.chown(folder, user)

        def run(program, *arguments):
            command = [found[0].with_name(program), "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=user, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "-U", "custo", "-A", "scram-sha-256", "--pwfile", "password", "-E", "UTF8", "--no-sync")
        run("pg_ctl", "-w", "-l", "log", "-o", f"-p {port} -h 127.0.0.1 -k {folder} -F", "start")
        yield f"postgresql://custo:s3cr%40t@127.0.0.1:{port}/postgres"
        run("pg_ctl", "-m", "immediate", "stop")


def test_a_reader_of_postgresql_sees_one_whole_edition(out, postgres):
    with duckdb.connect(str(out / "published/custo_credito.duckdb")) as edition:
        for (mart,) in edition.execute("select table_name from duckdb_tables()").fetchall():
            edition.execute(f"delete from marts.{mart} where rowid >= 20000")
    assert main(["export", "--to", postgres]) == 0
    both = "select (select count(*) from custo_credito.bank_icc), (select count(*) from custo_credito.tpb)"
    with psycopg.connect(postgres, autocommit=True) as reader, psycopg.connect(postgres) as snapshot:
        assert reader.execute(
            "select pg_typeof(reference_month)::text, pg_typeof(icc_pct_aa)::text, "
            "left(obj_description(tableoid), 7), col_description(tableoid, 1) is not null from custo_credito.icc"
        ).fetchone() == ("date", "double precision", "One row", True)
        reader.execute("create view mine as select * from custo_credito.icc")
        snapshot.isolation_level = psycopg.IsolationLevel.REPEATABLE_READ
        old = snapshot.execute(both).fetchone()
        with duckdb.connect(str(out / "published/custo_credito.duckdb")) as edition:
            edition.execute("delete from marts.bank_icc where rowid > 2; delete from marts.tpb where rowid > 4")
        reload, seen = threading.Thread(target=load, args=[postgres]), set()
        reload.start()
        while reload.is_alive():
            seen.add(reader.execute(both).fetchone())
            reload.join(0.02)
        assert seen | {reader.execute(both).fetchone()} == {old, (3, 5)}
        assert snapshot.execute(both).fetchone() == old != (3, 5)


@pytest.mark.parametrize("encoding", ["SQL_ASCII", "WIN1252"])
def test_a_database_in_another_encoding_loads_or_names_the_character(out, postgres, encoding):
    def rename(name):
        with duckdb.connect(str(out / "published/custo_credito.duckdb")) as edition:
            for (mart,) in edition.execute("select table_name from duckdb_tables()").fetchall():
                edition.execute(f"delete from marts.{mart} where rowid >= 200")
            edition.execute("update marts.loan_quotes set quote = ?", [name])

    def stored():
        with psycopg.connect(url, client_encoding="utf8") as reader:
            return reader.execute("select distinct quote from custo_credito.loan_quotes").fetchall()

    with psycopg.connect(postgres, autocommit=True) as server:
        server.execute(f"create database {encoding} encoding '{encoding}' locale 'C' template template0")
    rename("Crédito – ação")
    load(url := f"{postgres.rpartition('/')[0]}/{encoding.lower()}")
    assert stored() == [("Crédito – ação",)]
    rename("Prazo ≤ 48")
    refusal = pytest.raises(CustoError, match=r'WIN1252, has no ≤ \(U\+2264\), which loan_quotes holds in "Prazo ≤ 48"')
    with refusal if encoding == "WIN1252" else nullcontext():
        load(url)
    assert stored() == [("Crédito – ação" if encoding == "WIN1252" else "Prazo ≤ 48",)]


def test_the_hint_for_the_driver_needs_no_package_of_ours(monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(CustoError, match=r'python[\d.]* -m pip install "psycopg\[binary\][^"]*"$'):
        load("postgresql://localhost/none")


@pytest.mark.parametrize("password", ["wr0ng", "wr0ng%zz"])
def test_no_password_is_repeated(out, postgres, password):
    with pytest.raises(CustoError, match="keeps its last edition") as refusal:
        load(postgres.replace("s3cr%40t", password))
    assert "wr0ng" not in str(refusal.value)
