"""From a history to a scale and its backtest, against real counts and independent simulations."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from support import build, write


def test_standard_and_poors_counts(reference, tmp_path):
    files = {"histories/sp.csv": (reference / "expected/sp_defaults_1981_2000.csv").read_bytes()}
    files["portfolios/t.csv"] = "exposure,rating,lgd\n1000,B,1\n"
    marts = ("estimated_scale", "risk_backtest", "portfolio_risk")
    built = build(write(tmp_path / "data", files), tmp_path / "out", *marts, creditrisk_scale="history")
    scale = built.frame("from estimated_scale").set_index("rating")
    assert list(scale.loc[["BB", "B", "CCC"], "pd"]) == pytest.approx([0.0112, 0.0490, 0.188], rel=0.005)
    assert list(scale.loc[["BB", "B", "CCC"], "pd_sd"]) == pytest.approx([0.0084, 0.0270, 0.0825], rel=0.01)
    assert scale.loc["BBB", "pd_sd"] > 0 and scale.loc["BBB", "flags"] == "borrowed_volatility"
    assert built.value("select max(expected_loss_brl) from portfolio_risk") == pytest.approx(49, abs=0.05)
    assert built.rows("select year, flags from risk_backtest where flags like 'above%' order by 1") == [
        (1990, "above_95"),
        (1991, "above_95"),
    ]

    counts = built.frame(
        "from stg_histories__counts join int_history__scales using (rating) where year = 2000 and before_year = 2000"
    )
    mean, deviation = (counts["obligors"] @ counts[name] for name in ("pd", "pd_sd"))
    shape = (mean / deviation) ** 2
    expected = stats.nbinom.cdf(counts["defaults"].sum(), shape, shape / (shape + mean))
    assert built.value("select percentile from risk_backtest where year = 2000") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("years", "obligors", "chance", "volatility"), [(10, 2000, 0.03, 0.5), (20, 300, 0.005, 0.7), (6, 500, 0.1, 0.2)]
)
def test_intervals_cover_the_true_pd(tmp_path, years, obligors, chance, volatility):
    rng, cases = np.random.default_rng(25), 1500
    rates = rng.gamma(volatility**-2, chance * volatility**2, (cases, years))
    rows = (
        pd.DataFrame(rng.binomial(obligors, rates)).stack().rename_axis(["rating", "year"]).reset_index(name="defaults")
    )
    files = {"histories/h.csv": rows.assign(year=rows["year"] + 2000, obligors=obligors).to_csv(index=False)}
    scale = build(write(tmp_path / "data", files), tmp_path / "out", "estimated_scale").frame("from estimated_scale")
    assert 0.935 < ((scale["pd_low"] <= chance) & (chance <= scale["pd_high"])).mean() < 0.985


def test_a_short_history_that_misses_is_told_and_so_is_a_quote_on_its_scale(tmp_path):
    files = {
        "histories/h.csv": "year,rating,obligors,defaults\n2022,A,1500,30\n2023,A,1500,154\n",
        "portfolios/cars.csv": "exposure,rating\n" + "50000,A\n" * 500,
        "quotes/q.csv": "quote,amount,term_months,rating,portfolio,funding_pct_aa\nq,50000,36,A,cars,14\n",
    }
    marts = ("input_problems", "loan_quotes")
    built = build(write(tmp_path / "data", files), tmp_path / "out", *marts, creditrisk_scale="history")
    assert built.rows("select year, flags from risk_backtest") == [(2023, "few_years, far_above_expected")]
    told = built.value("select detail from input_problems where problem = 'far_above_expected'")
    assert told == "2023 had 154 defaults, where the earlier years gave 30."
    assert built.rows("select contains(flags, 'no_systematic_risk'), quality from loan_quotes") == [
        (True, "unreliable")
    ]
