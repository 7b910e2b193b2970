"""What a risk team feeds the model and what it reads back, against published and brute-force results."""

import itertools
import re
import shutil

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy import stats
from support import build, read, write

from custo_credito.errors import CustoError, InputError
from custo_credito.numerics.correlations import with_valid_correlations
from custo_credito.readers import assumptions

SMALL = {"exposure": [100, 200, 300, 700], "pd": [0.1, 0.05, 0.2, 0.02]}
GIANT = {"exposure": [100, 200, 1e8], "pd": [0.3, 0.2, 0.001]}
SECTORS = {"exposure": np.arange(1, 41) * 50, "pd": 0.05, "w_mills": [0.8, 0] * 20, "w_farms": [0.1, 0.6] * 20}
BOOK = {"exposure": np.arange(1, 501) * 10, "pd": 0.02, "pd_sd": 0.01}
TAPES = {
    "small": SMALL,
    "giant": GIANT | {"pd_sd": [0.15, 0.1, 0.0005]},
    "sectors": SECTORS,
    "book": BOOK,
    "spoiled": {"exposure": [*BOOK["exposure"], *[9999] * 50], "pd": [0.02] * 500 + [1] * 50, "pd_sd": 0.01},
    "burgisser": {"exposure": [1, 2] * 1000, "pd": [0.04, 0.02] * 1000, "sector": ["A", "B"] * 1000},
    "retail": {"exposure": [1000] * 20_000, "pd": 0.02},
    "rated": {"exposure": [1000, 1000], "rating": ["A", "B"], "sector": ["mills", "shops"]},
}
FILES = {
    "assumptions/scale.csv": "Classificação;PD;LGD\nA;2%;40%\n",
    "assumptions/sectors.csv": "sector,relative_sd\nA,0.75\nB,0.75\nmills,0.9\nfarms,0.4\n",
    "assumptions/correlations.csv": "sector_a,sector_b,correlation\nB,A,0.5\n",
    "pricing/p.csv": "portfolio,admin_cost_brl,target_raroc_pct,book_date\nbook,500,15,2019-06-30\n"
    "spoiled,500,15,2019-06-30\nsectors,10,15,\n3040:10000004:all,1000,15,\n",
}


@pytest.fixture(scope="module")
def built(reference, tmp_path_factory):
    data = tmp_path_factory.mktemp("committee") / "data"
    tapes = {
        f"portfolios/{name}.csv": pd.DataFrame(columns).to_csv(index_label="obligor", float_format="%.4f")
        for name, columns in TAPES.items()
    }
    (write(data, FILES | tapes) / "scr3040").mkdir()
    for name in ("natures_not_own_risk.xml", "problem_asset_simplified.xml"):
        shutil.copyfile(reference.parent / "cases/scr3040" / name, data / "scr3040" / name)
    return build(data, data.parent / "out")


def risk(built, name, confidence=0.99):
    return built.frame(f"from portfolio_risk where portfolio = '{name}' and confidence = {confidence}").iloc[0]


def shortfalls(built, name):
    rows = built.frame(f"from risk_contributions where portfolio = '{name}' order by obligor::int")
    return list(rows["shortfall_contribution_brl"])


def tail_means(losses, chances):
    """Each obligor's mean loss in the worst 1% of outcomes, with the outcomes at the VaR counted in part."""
    totals = losses.sum(axis=1)
    order = np.argsort(totals)
    var = totals[order][np.searchsorted(np.cumsum(chances[order]), 0.99)]
    share = (chances[totals <= var].sum() - 0.99) / chances[totals == var].sum()
    return (chances * ((totals > var) + share * (totals == var))) @ losses / 0.01


def test_defaulted_loans_leave_the_price_unchanged(built):
    prices = built.frame("from loan_pricing").set_index("portfolio")
    assert dict(prices.loc["spoiled"].dropna()) == pytest.approx(dict(prices.loc["book"].dropna()))
    assert risk(built, "spoiled")["defaulted_brl"] == 50 * 9999


def test_taxes_are_those_of_the_books_date(built):
    rates = dict(built.rows("select portfolio, round(income_tax_rate, 4) from loan_pricing"))
    assert (rates["book"], rates["sectors"], rates["paper:finame"]) == (0.4, 0.45, 0.34)
    assert built.value("select count(*) from loan_final_rates where portfolio not like 'paper:%'") == 0


def test_sold_loans_are_no_exposure_and_a_problem_asset_is_in_default(built):
    assert risk(built, "3040:10000004:all")["exposure_brl"] == 1e6
    assert list(risk(built, "3040:10000006:all")[["performing_brl", "certain_loss_brl"]]) == [0, 5e5]  # C5 loses half


def test_burgissers_example(built):
    row = risk(built, "burgisser")
    assert (round(row["loss_sd_brl"], 1), row["var_brl"]) == (53.1, 250)


def test_shortfall_contributions_equal_an_enumeration(built):
    counts = np.array(list(itertools.product(range(12), repeat=4)))
    chances = stats.poisson.pmf(counts, SMALL["pd"]).prod(axis=1)
    assert shortfalls(built, "small") == pytest.approx(tail_means(counts * SMALL["exposure"], chances), rel=1e-7)


def test_they_do_so_in_a_sector_with_a_loan_beyond_the_grid(built):
    counts = np.array(list(itertools.product(range(20), range(20), range(4))))
    total = sum(GIANT["pd"])
    split = [stats.multinomial.pmf(row, row.sum(), np.array(GIANT["pd"]) / total) if row.any() else 1 for row in counts]
    chances = stats.nbinom.pmf(counts.sum(axis=1), 4, 4 / (4 + total)) * split
    assert shortfalls(built, "giant") == pytest.approx(tail_means(counts * GIANT["exposure"], chances), rel=1e-6)


def test_shortfall_contributions_agree_with_a_monte_carlo(built):
    rng, weights = np.random.default_rng(3), np.array([SECTORS["w_mills"], SECTORS["w_farms"]])
    factors = rng.gamma([1 / 0.81, 1 / 0.16], [0.81, 0.16], (400_000, 2))
    losses = rng.poisson(0.05 * (1 - weights.sum(axis=0) + factors @ weights)) * SECTORS["exposure"]
    ours, simulated = np.array(shortfalls(built, "sectors")), tail_means(losses, np.full(len(losses), 1 / len(losses)))
    assert ours.reshape(4, 5, 2).sum(axis=1) == pytest.approx(simulated.reshape(4, 5, 2).sum(axis=1), rel=0.12)
    assert ours.sum() == pytest.approx(risk(built, "sectors")["expected_shortfall_brl"], rel=1e-9)


def test_basels_figure_shows_what_fixed_rates_miss(built):
    row, weight = risk(built, "retail", 0.999), np.expm1(-35 * 0.02) / np.expm1(-35)
    rho = 0.03 * weight + 0.16 * (1 - weight)
    basel = stats.norm.cdf((stats.norm.ppf(0.02) + np.sqrt(rho) * stats.norm.ppf(0.999)) / np.sqrt(1 - rho)) - 0.02
    assert row["irb_capital_brl"] / 2e7 == pytest.approx(basel, rel=1e-5)
    assert (round(basel, 3), round(row["economic_capital_brl"] / 2e7, 3)) == (0.103, 0.003)


def test_what_is_weak_is_said(built):
    row = risk(built, "rated")
    assert row["expected_loss_brl"] == pytest.approx(1000 * 0.02 * 0.4 + 1000 * 0.01)
    assert (row["pd_basis"], row["volatility_basis"]) == ("placeholder, user", "none, user")
    assert risk(built, "3040:10000004:all")["volatility_basis"] == "seed"
    warned = {("placeholder_scale", "rated"), ("sector_without_volatility", "rated"), ("no_systematic_risk", "retail")}
    assert set(built.rows("select warning, subject from result_warnings")) >= warned
    assert "rating B" in built.value("select detail from input_problems where problem = 'rating_not_in_scale'")


def test_loan_prices_add_up_to_the_portfolios(built):
    parts = dict(built.rows("select portfolio, sum(required_spread_brl) from loan_prices group by 1"))
    whole = built.rows(
        "select portfolio, required_spread_brl from loan_pricing where portfolio not like 'paper:%' "
        "and exposure_brl > 0"
    )
    assert parts == pytest.approx(dict(whole))
    assert built.value("select max(contracted_rate_pct_aa) from loan_prices") == pytest.approx(20)


def test_no_mart_names_a_borrower(built):
    for (mart,) in built.rows("select table_name from duckdb_tables() where schema_name = 'marts'"):
        texts = built.frame(f"from marts.{mart}").select_dtypes(exclude=["number", "datetime", "bool"])
        assert not re.search(r"9000000[5-8]|\bc[5-8]\b", texts.to_csv()), mart


def test_correlations_that_cannot_hold_together_are_refused():
    rows = read(assumptions.READER, "sector_a,sector_b,correlation\na,b,0.9\nb,c,0.9\na,c,-0.9\n")[1]["rows"]
    with pytest.raises(CustoError, match=r"m\.csv, line 2: this is no correlation matrix"):
        with_valid_correlations(pa.Table.from_pylist([row | {"file_name": "m.csv"} for row in rows]))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sector_a,sector_b,correlation\na,b,1.2\n", "line 2, column correlation: the value must be from -1 to 1"),
        ("sector_a,sector_b,correlation\na,A,0.5\n", "with itself must be 1"),
        ("rating,pd\nA,-\n", "line 2, column pd: the value is missing"),
        ("scenario,month,selic_pct_aa\nup,2026-05,0.15\n", "not a fraction"),
        ("rating,pd,exposure\nA,0.1,5\n", "loan tape"),
    ],
)
def test_impossible_assumptions_are_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read(assumptions.READER, text)
