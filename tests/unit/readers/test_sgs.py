import json
from datetime import date

import pytest
from support import read

from custo_credito.errors import InputError
from custo_credito.readers import sgs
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


PAGE = '<?xml version="1.0" encoding="pt-br"?>\n<!DOCTYPE html PUBLIC "x">\n<html></html>'
PERIODS = [
    ("01/03/2025", "30/03/2025", "0.07"),
    ("01/03/2025", "01/04/2025", "0.11"),
    ("01/03/2025", "31/03/2025", "0.08"),
]


@pytest.mark.parametrize(
    "content",
    [
        json.dumps([dict(zip(("data", "dataFim", "valor"), period, strict=True)) for period in PERIODS]),
        '"data";"datafim";"valor"\n' + "".join(";".join(period).replace(".", ",") + "\n" for period in PERIODS),
        "Data;Data fim;226 - TR - % a.m.\n" + "".join(";".join(period) + "\n" for period in PERIODS),
    ],
)
def test_tr_takes_the_period_that_ends_a_month_later(content):
    assert values(content, "bcdata.sgs.226") == {(226, date(2025, 3, 1)): 0.11}


@pytest.mark.parametrize(
    "content",
    [
        '[{"data":"02/01/2024","valor":"2"},{"data":"01/01/2024","valor":"1"}]',
        '"data";"valor"\n"01/01/2024";"1"\n"02/01/2024";"2"\n',
    ],
)
def test_the_api_is_always_day_first(content):
    assert values(content) == {(433, date(2024, 1, 1)): 1, (433, date(2024, 1, 2)): 2}


@pytest.mark.parametrize(
    "content",
    [
        '"ref.date","value","id.num","series.name"\n2024-01-01,0.42,433,"ipca"\n2024-01-01,1.234,189,"igpm"\n',
        "data;codigo;valor\n01/01/2024;433;0,42\n01/01/2024;189;1,234\n",
        '[{"code":433,"date":"2024-01-01","value":0.42},{"code":189,"date":"2024-01-01","value":1.234}]',
    ],
)
def test_long_tables_hold_several_series(content):
    assert values(content, "sgs_12.csv") == {(433, date(2024, 1, 1)): 0.42, (189, date(2024, 1, 1)): 1.234}


@pytest.mark.parametrize(
    "title", ["12 meses", "12m", "12_months", "12 - meses", "2024", "360 dias", "12", "12 acumulado"]
)
def test_a_number_in_a_title_is_not_a_code_when_in_doubt(title):
    document, tables = read(READER, f"data;valor;{title}\n01/01/2024;0,42;4,51\n", "bcdata.sgs.433.csv")
    assert [(row["sgs_code"], row["value"]) for row in tables["observations"]] == [(433, 0.42)]
    assert document.notes == [f"column {title} has no SGS code in its title and was not read"]


@pytest.mark.parametrize("title", ["433", "433 - IPCA", "433_ipca", "433 IPCA", "sgs_433", "IPCA (SGS 433)"])
def test_a_title_that_is_a_code(title):
    assert values(f"Date,{title}\n2024-01-01,0.42\n", "x.csv") == {(433, date(2024, 1, 1)): 0.42}


@pytest.mark.parametrize("name", ["sgs_433_named.csv", "433.csv", "433 (2).csv", "serie433.csv", "sgs-433-2024.csv.gz"])
def test_a_name_that_is_a_code(name):
    assert values("Date,IPCA\n2024-01-01,0.42\n", name) == {(433, date(2024, 1, 1)): 0.42}


@pytest.mark.parametrize(
    "name", ["2024.csv", "sgs_2024.csv", "serie_202401.csv", "sgs_12_meses.csv", "sgs_433_189.csv"]
)
def test_a_name_in_doubt_is_refused(name):
    with pytest.raises(InputError, match="holds no series code"):
        values("data;valor\n01/01/2024;1\n", name)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Date,IPCA,IGPM\n2024-01-01,1,2\n", "no column valor"),
        ("mes;2023;2024\n01/2024;1;2\n", "no column valor"),
        ("dia util;valor\n1;1\n", "the header has no column data"),
        ("data;serie;valor\n01/01/2024;ipca;1\n", "line 2, column serie: the value is not an SGS code"),
        ('{"error": "janela"}', "answered with an error"),
        (PAGE, "it is a web page"),
    ],
)
def test_refusals_name_their_cause(content, message):
    with pytest.raises(InputError, match=message):
        values(content)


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


def test_a_long_table_is_dated_by_its_reference_date():
    text = "data_captura,codigo_serie,nome_serie,data_referencia,valor\n2026-06-13,189,IGP-M,2026-02-01,0.4\n"
    document, tables = read(sgs.READER, text)
    assert [(r["sgs_code"], str(r["observed_on"]), r["value"]) for r in tables["observations"]] == [
        (189, "2026-02-01", 0.4)
    ]
    assert document.notes == []
