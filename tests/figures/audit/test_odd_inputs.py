"""The public and typed inputs of ../shared/cases, together in one build."""

import gzip
import io

import openpyxl
import pytest
from support import build, read, write

from custo_credito.errors import InputError
from custo_credito.readers import cosif, sgs

REFUSED = {"sgs/bcdata.sgs.189.json": sgs, "cosif/202406BANCOS.csv.zip": cosif}


@pytest.fixture(scope="module")
def built(cases, reference, tmp_path_factory):
    folder = tmp_path_factory.mktemp("cases")
    names = [path.relative_to(cases).as_posix() for path in cases.glob("*/*") if "scr30" not in path.parent.name]
    data = write(folder / "data", {name: (cases / name).read_bytes() for name in names if name not in REFUSED})

    # As in the edition of July 2026, Programas MPMe leaves Outros for a series that we do not know.
    workbook = next((reference / "public/sgs").glob("*.xlsx"))
    book = openpyxl.load_workbook(workbook, data_only=True)
    codes = next(row for row in book["Tab 8"].iter_rows() if row[0].value == "SGS")
    column = next(cell.column for cell in codes if cell.value == 20605)
    amounts = [
        c
        for (c,) in book["Tab 8"].iter_rows(codes[0].row + 1, None, column, column)
        if isinstance(c.value, int | float)
    ]
    for cell in amounts[170:180]:
        cell.value -= 100_000
    book.save(buffer := io.BytesIO())
    summary = gzip.decompress((reference / "public/ifdata/2018_12_2_resumo.csv.gz").read_bytes())
    write(
        data, {"sgs/split.xlsx": buffer.getvalue(), "ifdata/renamed.csv": summary.replace(b"Lucro L", b"Resultado L")}
    )
    return build(write(data, {"portfolios/Sem nomes.CSV": "exposição;pd\n100;1%\n100;1%\n"}), folder / "out")


@pytest.mark.parametrize("name", REFUSED)
def test_error_pages(cases, name):
    with pytest.raises(InputError, match="it is a web page"):
        read(REFUSED[name].READER, (cases / name).read_bytes(), name)


def test_series(built):
    rows = built.rows(
        "select parse_filename(file_name), list(sgs_code || strftime(observed_on, ' %y-%m-%d ') || value "
        "order by sgs_code, observed_on) from stg_sgs__observations where sheet is null group by 1"
    )
    assert {name: list(values) for name, values in rows} == {
        "bcdata.sgs.226.json": ["226 25-02-28 0.07", "226 25-03-01 0.11"],
        "bcdata.sgs.433.csv": ["433 24-01-01 0.42", "433 24-02-01 0.83", "433 24-03-01 0.16"],
        "long_by_code.csv": ["189 24-01-01 0.07", "433 24-01-01 0.42"],
        "sgs_433_named.csv": ["433 24-01-01 0.42", "433 24-02-01 0.83"],
        "bcdata.sgs.195.json": ["195 24-01-01 0.5879", "195 24-01-02 0.5879"],
    }


def test_ifdata(built):
    ours = dict(
        built.rows("select concept, amount_brl / 1e6 from int_accounts__months where reference_month = '2025-06-01'")
    )
    expected = {"credit_portfolio": 600, "income_bearing_loans": 600, "treasury_assets": 300, "credit_income": 68}
    expected |= {"deposit_expense": 40, "provision_expense": 14, "service_income": 7, "treasury_result": 17.5}
    assert {name: ours[name] for name in expected} == expected
    assert built.value("select amount_brl from int_accounts__months where reference_month = '2024-12-01'") == 1e9 + 0.5


def test_curves_and_tapes(built):
    assert built.rows("select rate_pct_aa from swap_curve where calendar_days in (1, 32) order by 1") == [
        (15.2,),
        (15.4,),
    ]
    losses = dict(built.rows("select distinct portfolio, expected_loss_brl from portfolio_risk"))
    assert losses == pytest.approx({"no_portfolio_column": 22.5045, "one_portfolio": 22.5045, "Sem nomes": 2})
    assert built.value("select count(*) from risk_contributions where portfolio = 'Sem nomes'") == 2


@pytest.mark.parametrize(
    ("problem", "file_name", "words"),
    [
        ("partly_read", "sgs/bcdata.sgs.433.csv", "column 12 meses"),
        ("unused_balancete", "cosif/4060.xml", "never added to banks"),
        ("missing_item", "ifdata/renamed.csv", "The summary report lacks lucro_liquido;"),
        ("missing_item", "ifdata/2025_ativo.csv", "ativo_total"),
    ],
)
def test_warnings(built, problem, file_name, words):
    assert words in built.value(f"select detail from input_problems where (problem, file_name) = {problem, file_name}")


def test_a_new_modality_stays_in_outros(built):
    ((amount, detail),) = built.rows(
        "select amount_brl, detail from input_problems where problem = 'remainder_to_outros'"
    )
    assert amount == pytest.approx(100e9, rel=1e-4)
    assert "In 10 months" in detail
    ours, bcbs = built.rows(
        "select balance_brl from icc where segment = 'earmarked_pj' and reference_month = '2026-02-01' order by method"
    )
    assert ours == pytest.approx(bcbs)
