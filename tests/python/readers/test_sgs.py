from datetime import date

import pytest
from support import read

from custo_credito.errors import InputError
from custo_credito.readers.sgs import READER


def values(content, name="bcdata.sgs.433.csv"):
    rows = read(READER, content, name)[1]["observations"]
    return {(row["sgs_code"], row["observed_on"]): row["value"] for row in rows}


@pytest.mark.parametrize(
    "content",
    [
        '[{"data":"01/01/2020","valor":"1.234"},{"data":"01/02/2020","valor":"-0.5"},{"data":"01/03/2020","valor":""}]',
        '"data";"valor"\n"01/01/2020";"1,234"\n"01/02/2020";"-0,5"\n',
        "Data;433 - IPCA - %\n01/2020;1,234 \n02/2020;-0,5 \n03/2020;-\nFonte;IBGE\n".encode("latin-1"),
        "Date;433 - IPCA - %\n01/2020;1.234\n02/2020;-0.5\nSource;IBGE\n",
    ],
)
def test_each_layout_gives_the_same_series(content):
    assert values(content) == {(433, date(2020, 1, 1)): 1.234, (433, date(2020, 2, 1)): -0.5}


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [
        ("data;valor\n01/01/2020;1\n", "ipca.csv", "holds no series code"),
        ("data;valor\n01/01/2020;abc\n", "433.csv", "line 2, column valor: the value is not a number"),
        ("data;valor\n31/02/2020;1\n01/03/2020;1\n", "433.csv", "line 2, column data: the value is not a date"),
        ("data;valor\n01/01/2020;1\n01/01/2020;2\n", "433.csv", "line 3, column valor: series 433 has two values"),
        ("data;valor\n01/01/2020;1\n01/02/20", "433.csv", "line 3: the row has fewer fields"),
        ('"data";"valor"\n"01/01/2020";"1,', "433.csv", "line 2: malformed CSV, or a truncated file"),
        ('[{"data":"01/01/2020",\n"val', "433.json", "line 2: malformed or truncated JSON"),
        ("<html><body>Erro</body></html>", "433.json", "it is a web page"),
    ],
)
def test_bad_files_are_refused(content, name, message):
    with pytest.raises(InputError, match=message):
        values(content, name)


def test_real_web_exports(reference):
    english, reserves = (values(path.read_bytes()) for path in sorted((reference / "specimens/sgs").iterdir()))
    assert english[3955, date(1994, 7, 1)] == 126.07
    assert reserves[1848, date(1994, 7, 1)] == 6_234_000
    assert (1850, date(1994, 7, 1)) not in reserves


def test_the_press_workbook_gives_each_sheet_its_unit(reference):
    workbook = next((reference / "public/sgs").glob("*.xlsx"))
    rows = read(READER, workbook.read_bytes())[1]["observations"]
    found = {(r["value"], r["unit"]) for r in rows if r["sgs_code"] == 20543 and r["observed_on"] == date(2011, 3, 1)}
    assert found == {(522.0, "brl_billion"), (521_988.0, "brl_million")}
    assert {r["unit"] for r in rows if r["sgs_code"] in (25351, 20741, 21082)} == {None}
