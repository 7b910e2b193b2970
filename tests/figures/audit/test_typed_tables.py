"""Tables as a credit analyst types them, through to the marts."""

import re
import warnings
import zipfile

import duckdb
import pytest
from awkward import FILING
from scipy import stats
from support import build, write

from custo_credito.cli import main
from custo_credito.errors import InputError

CPF = "529.982.247-25"
COUNTS, LOANS = "year,rating,obligors,defaults\n", "portfolio;obligor;exposure;pd\n"
FOCUS = "Indicador,Data,Reuniao,Mediana,{}\nSelic,2026-03-02,R3/2026,{}\n"
FILES = {
    "portfolios/lojas.csv": "cliente;saldo;PD (%)\nAlfa;R$ 15.000;0.5\nBeta;R$ 25.000;0.5\nTotal Freios;R$ 40.000;0.5\n"
    "Fonte Azul Águas;R$ 800;0.5\nTotal;R$ 80.800;\nFonte: sistema de crédito\n",
    "portfolios/norte.csv": LOANS + "obras;Ana;100;1%\nobras;Ana;100;1%\nobras;Bia;50;1%\n",
    "portfolios/sul.csv": LOANS + "obras;Bia;50;1%\nobras;Caio;7;1%\n",
    f"portfolios/Ana {CPF}.csv": f"obligor;exposure;pd\nAna {CPF};0,1;50%\nb;0,2;50%\nc;0,7;50%\n",
    "pricing/p.csv": "portfolio;admin_cost_brl\nAna 52998224725;1\n",
    "assumptions/stress.csv": "stress;pd_multiplier\nrecessão;+40%\nruína;9\n",
    "histories/a.csv": COUNTS + "2021,A,1000,20\n2022,A,1000,30\n",
    "histories/b.csv": COUNTS + "2022,A,1000,30\n2023,A,1000,70\n",
    "quotes/q.csv": f"quote;amount;term_months;pd\n20270000456;R$ 70.000;12;0.03\nAna {CPF} carro;900;12;0.03\n",
    "focus/a.csv": FOCUS.format("baseCalculo", "14.25,0"),
    "focus/b.csv": FOCUS.format("tipoCalculo", "13,C"),
    "focus/c.csv": FOCUS.format("baseCalculo", "12,1"),
    f"{CPF}.txt": "a stray",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("typed")
    return build(write(folder / "data", FILES), folder / "out")


def problems(built, code):
    return built.rows(f"select file_name, line, severity from input_problems where problem = '{code}' order by all")


def test_a_tape_keeps_its_last_customers_and_says_what_it_left_out(built):
    assert built.rows(
        "select distinct exposure_brl, expected_loss_brl, contains(flags, 'possible_total') from portfolio_risk "
        "where portfolio = 'lojas'"
    ) == [(80800, pytest.approx(404), True)]
    assert problems(built, "row_left_out") == [("portfolios/lojas.csv", n, "resolved") for n in (6, 7)]
    assert problems(built, "possible_total") == [("portfolios/lojas.csv", 4, "warning")]


def test_a_row_in_two_files_counts_once_and_two_in_one_file_twice(built):
    assert built.value("select distinct exposure_brl from portfolio_risk where portfolio = 'obras'") == 257
    assert built.rows("select obligors, defaults, observed_pd from estimated_scale") == [
        (3000, 120, pytest.approx(0.04))
    ]
    assert built.rows("select file_name, detail from input_problems where problem = 'repeated_rows' order by 1") == [
        ("histories/b.csv", "1 row is also in histories/a.csv, and counts once."),
        ("portfolios/sul.csv", "1 row is also in portfolios/norte.csv, and counts once."),
    ]


def test_the_markets_median_stays(built):
    assert built.value("select target_pct_aa from stg_focus__meetings") == 14.25
    assert problems(built, "partly_read") == [("focus/b.csv", None, "warning")]


def test_a_rise_multiplies_and_a_total_loss_has_no_spread(built):
    rows = built.rows(
        "select expected_loss_brl, required_spread_pct_aa is null, contains(flags, 'total_loss') from portfolio_stress "
        "where starts_with(portfolio, 'Ana') and stress in ('recessão', 'ruína') order by stress"
    )
    assert rows == [(pytest.approx(0.7), False, False), (pytest.approx(1), True, True)]


def test_no_cpf_reaches_a_mart_and_each_replaced_name_is_told(built):
    assert not [name for name, frame in built.marts().items() if re.search("529.?982.?247", frame.to_csv())]
    assert built.rows("select quote, amount_brl from loan_quotes order by 1") == [
        ("20270000456", 70000),
        ("quotes/q.csv, line 3", 900),
    ]
    name = built.value("select portfolio from loan_pricing where source = 'portfolios'")
    assert problems(built, "replaced_name") == [
        (f"portfolios/{name}.csv", 2, "warning"),
        (f"portfolios/{name}.csv", None, "warning"),
        ("pricing/p.csv", 2, "warning"),
        ("quotes/q.csv", 3, "warning"),
    ]


@pytest.mark.parametrize(("cost", "is_doubted"), [("2,5", False), ("2.5", True)])
def test_the_flags_follow_the_same_rule(built, monkeypatch, capsys, cost, is_doubted):
    monkeypatch.setenv("CUSTO_OUT", str(built.out))
    assert main(f"quote --amount 70.000 --months 24 --pd 3% --funding 14 --running-cost {cost}".split()) == 0
    assert "A loan of R$ 70,000.00 for 24 months, with a pd of 3.00% a year." in (said := capsys.readouterr().out)
    assert ("read in thousands" in said) == is_doubted


def test_a_history_of_a_hundred_million_is_tested_as_scipy_would(tmp_path):
    defaults = (4_000_000, 6_000_000, 5_000_000, 3_000_000, 7_000_000, 6_500_000)
    text = COUNTS + "".join(f"{year},A,100000000,{count}\n" for year, count in enumerate(defaults, 2015))
    built = build(write(tmp_path / "data", {"histories/h.csv": text}), tmp_path / "out", "risk_backtest")
    pd, sd = built.rows("select pd, pd_sd from int_history__scales where before_year = 2020")[0]
    law = stats.nbinom((pd / sd) ** 2, (pd / sd) ** 2 / ((pd / sd) ** 2 + 1e8 * pd))
    assert built.rows("select percentile, defaults_at_99 from risk_backtest where year = 2020") == [
        pytest.approx((law.cdf(6_500_000), law.ppf(0.99)), rel=2e-5)
    ]


@pytest.mark.parametrize(
    ("target", "files", "said"),
    [
        (
            "stg_histories__counts",
            {"histories/a.csv": COUNTS + "2022,A,9,1", "histories/b.csv": COUNTS + "2021,A,9,1\n2022,a,9,2"},
            "histories/b.csv, line 3: this row has other figures in histories/a.csv, line 2",
        ),
        (
            "stg_portfolios__repeats",
            {"portfolios/a.csv": LOANS + "p;Ana;1;0", "portfolios/b.csv": LOANS + "p;Ana;2;0"},
            "portfolios/b.csv, line 2: this loan has other figures in portfolios/a.csv, line 2",
        ),
        (
            "stg_quotes__rows",
            {f"quotes/{n}.csv": f"quote;amount;term_months;pd\na;{n};1;0" for n in (1, 2)},
            "quotes/2.csv, line 2: the quote is also in quotes/1.csv, line 2",
        ),
        (
            "int_stress__exposures",
            {"assumptions/s.csv": "stress;sector;lgd_add\na;aquVeiculos;0\na;free_pf.aquVeiculos;1"}
            | {"scr3040/a.xml": FILING},
            "assumptions/s.csv, line 3: free_pf.aquVeiculos is also in assumptions/s.csv, line 2",
        ),
        (
            "int_risk__sectors",
            {"portfolios/t.csv": "exposure;pd;pd_sd\n1;0,01%;0,01%\n1;0,01%;0,5"},
            "portfolios/t.csv, line 3: the sector's pd_sd is over the limit of 50 times its pd",
        ),
        (
            "stg_assumptions__rows",
            {"assumptions/s.csv": "stress;lgd_add\nnone;0"},
            "assumptions/s.csv, line 2, column stress: the name none is reserved",
        ),
    ],
)
def test_a_mistake_is_refused_with_its_places(tmp_path, target, files, said):
    with pytest.raises((InputError, duckdb.InvalidInputException), match=re.escape(said)):
        build(write(tmp_path / "data", files), tmp_path / "out", target)


def test_a_zip_that_holds_one_name_twice_is_refused(tmp_path):
    (tmp_path / "portfolios").mkdir()
    with zipfile.ZipFile(tmp_path / "portfolios/t.zip", "w") as archive, warnings.catch_warnings(action="ignore"):
        for amount in (1, 2):
            archive.writestr("a.csv", f"exposure,pd\n{amount},0")
    with pytest.raises(InputError, match=r"portfolios/t.zip!a.csv: the archive holds this name twice"):
        build(tmp_path, tmp_path / "out", "raw_portfolios__files")
