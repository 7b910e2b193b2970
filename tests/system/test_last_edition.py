"""`custo quote`, `explain` and `export --contracts` read the last whole edition, never the working warehouse."""

import csv
import shutil

import duckdb
import graph
import openpyxl
import pytest
from support import build, client, doc3040, leaks, operation, write

import custo_credito
from custo_credito.cli import main
from custo_credito.outputs import quote
from custo_credito.storage import companion
from custo_credito.storage.reading import reading

CPF, FORMULA = "01234567890", "=1+1"
LOANS = operation(Contrt=FORMULA, ClassOp="A"), operation(2500.5, Contrt="007", ClassOp="B")
FILES = {
    "scr3040/a.xml": doc3040(client(*LOANS, Cd=CPF)),
    "assumptions/scale.csv": "rating;pd;lgd\nA;2%;50%\nB;4%;50%",
    "pricing/p.csv": "portfolio;admin_cost_brl;funding_pct_aa\n3040:11111111:all;10;12",
}
QUOTE = "quote --amount 1000 --months 12 --rating A --funding 12"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edition")
    return build(write(folder / "data", FILES), folder / "out")


@pytest.fixture
def out(built, tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path / "out"))
    return shutil.copytree(built.out, tmp_path / "out", symlinks=True)


def answers(out, capsys):
    assert [main(command.split()) for command in (QUOTE, "explain", "export --contracts")] == [0, 0, 0]
    return capsys.readouterr().out, sorted((out / "contracts.csv").read_text(encoding="utf-8").splitlines())


def test_a_build_under_way_changes_no_answer_until_it_is_published(out, tmp_path, capsys):
    before = answers(out, capsys)
    assert "with a pd of 2.00% a year" in before[0]
    data = write(tmp_path / "data", FILES | {"assumptions/scale.csv": "rating;pd;lgd\nA;9%;50%\nB;4%;50%"})
    build(data, out, "int_pricing__contracts")
    with duckdb.connect(str(out / "custo_credito.duckdb")):
        assert answers(out, capsys) == before
    with reading() as edition:
        build(data, out)
        assert edition.execute("select pd from contracts order by 1").fetchall() == [(0.02,), (0.04,)]
    (out / "custo_credito.duckdb").unlink()
    said, contracts = answers(out, capsys)
    assert "with a pd of 9.00% a year" in said and ",0.09," in "".join(contracts)
    assert len(list((out / companion.FOLDER).iterdir())) == 1


def test_an_edition_without_a_companion_is_read_from_the_warehouse(out, capsys):
    before = answers(out, capsys)
    shutil.rmtree(out / companion.FOLDER)
    assert main(QUOTE.split()) == 1 and "build again" in capsys.readouterr().err
    (out / "published" / companion.POINTER).unlink()  # as an earlier release leaves it
    assert answers(out, capsys) == before


def test_borrowers_are_only_in_the_companion(out):
    assert not leaks(out / "published", CPF)
    with reading() as edition:
        assert edition.execute("select distinct borrower from contracts").fetchall() == [(CPF,)]


def test_a_quotes_steps_are_those_of_the_graph():
    found = ["stg_quotes__rows"]
    for name, node in graph.in_order(["loan_quotes"]).items():
        found += [name] * bool(node.parents & set(found))
    assert sorted(quote.STEPS) == sorted(name for name in found if "quotes" in name)


def test_an_open_pricer_keeps_its_edition_and_a_new_one_has_the_next(out, tmp_path):
    loan = {"amount": 1000, "term_months": 12, "rating": "A", "funding_pct_aa": 12}
    with custo_credito.open_pricer() as pricer:
        build(write(tmp_path / "data", FILES | {"assumptions/scale.csv": "rating;pd;lgd\nA;9%;50%"}), out)
        assert [pricer.price(loan)["pd"], custo_credito.price(loan)["pd"]] == [0.02, 0.09]


def test_contracts_follow_the_other_exports_rules(out):
    def exported(name, *flags):
        assert main(["export", "--contracts", "-o", str(out / name), *flags]) == 0
        return out / name

    plain = list(csv.DictReader(exported("a.csv").read_text("utf-8").splitlines()))
    assert {(row["contract"], row["exposure_brl"]) for row in plain} == {(f"'{FORMULA}", "1000.0"), ("007", "2500.5")}

    path = exported("b.csv", "--language", "pt")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines(), delimiter=";"))
    assert {(row["Contrato"], row["Tomador"], row["Exposição (R$)"]) for row in rows} == {
        (f"'{FORMULA}", f'="{CPF}"', "1000"),
        ('="007"', f'="{CPF}"', "2500,5"),
    }
    sheet = openpyxl.load_workbook(exported("c.xlsx", "--keys"))["contracts"]
    assert [(cell.value, cell.data_type) for cell in sheet["D"]] == [("contract", "s"), ("007", "s"), (FORMULA, "s")]
