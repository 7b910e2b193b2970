"""CreditRisk+ and pricing through dbt, against published and exact results."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from support import NO_TESTS, build, read, write

from custo_credito.errors import InputError
from custo_credito.readers import portfolios, pricing

SELECTION = ("risk_contributions", "loss_distribution", "loan_pricing_statement", "loan_final_rates")
POISSON = [700, 745, 746, 100_000]


def tape(name, exposures, pd_, **columns):
    frame = pd.DataFrame(
        {"portfolio": name, "obligor": range(len(exposures)), "exposure": exposures, "pd": pd_} | columns
    )
    return frame.to_csv(index=False, float_format="%.6f")


def mixed_book():
    rng = np.random.default_rng(1)
    probability, steel = rng.uniform(0.005, 0.06, 300).round(4), rng.choice([0, 0.3, 0.7], 300)
    exposure = rng.lognormal(10, 1, 300).round(2)
    return exposure, probability, {"pd_sd": probability * 0.75, "w_steel": steel, "w_farms": np.full(300, 0.25)}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("risk")
    exposure, probability, columns = mixed_book()
    tapes = {f"poisson_{n}": tape(f"poisson_{n}", np.full(2 * n, 1234.56), 0.5) for n in POISSON}
    tapes["mixed"] = tape("mixed", exposure, probability, **columns)
    tapes["giant"] = tape("giant", [5e9] + [100.0] * 20_000, [0.004] + [0.05] * 20_000)
    tapes["safe"] = tape("safe", [100.0, 50.0], [0, 1])
    files = {f"portfolios/{name}.csv": text for name, text in tapes.items()}
    files["pricing/own.csv"] = "carteira;custo administrativo;confiança\nmixed;R$ 10.000,00;98%\n"
    return build(write(folder / "data", files), folder / "out", *SELECTION)


def risk(built, name):
    return built.frame(f"from portfolio_risk where portfolio = '{name}' order by confidence").set_index("confidence")


@pytest.mark.parametrize("defaults", POISSON)
def test_equal_loans_give_exact_poisson_quantiles(built, defaults):
    ours = risk(built, f"poisson_{defaults}")
    assert list(ours.index) == [0.5, 0.75, 0.95, 0.975, 0.99, 0.995, 0.9975, 0.999]
    assert list(ours["var_brl"]) == pytest.approx(1234.56 * stats.poisson.ppf(ours.index, defaults), rel=1e-12)


def test_a_giant_exposure_does_not_distort_the_small_ones(built):
    ours, no_giant = risk(built, "giant"), np.exp(-0.004)
    body = ours.loc[:0.995]
    assert list(body["var_brl"]) == pytest.approx(100 * stats.poisson.ppf(body.index / no_giant, 1000), rel=1e-12)
    assert ours.loc[0.999, "var_brl"] == pytest.approx(5e9 + 102_000, rel=1e-3)
    assert ours.loc[0.99, "expected_shortfall_brl"] == pytest.approx(0.004 * 5e9 / 0.01, rel=1e-3)


def test_a_monte_carlo_agrees_on_a_mixed_book(built):
    exposure, probability, columns = mixed_book()
    rng, losses = np.random.default_rng(2), []
    weights = np.array([columns["w_steel"], columns["w_farms"]])
    for _ in range(10):
        factors = rng.gamma(1 / 0.75**2, 0.75**2, (20_000, 2))
        losses += list(rng.poisson(probability * (1 - weights.sum(axis=0) + factors @ weights)) @ exposure)
    ours, losses = risk(built, "mixed"), np.sort(losses)
    assert ours["loss_sd_brl"].iloc[0] == pytest.approx(losses.std(), rel=0.01)
    for confidence, row in ours.iterrows():
        error = 4 * np.sqrt(confidence * (1 - confidence) / len(losses))
        assert (losses <= row["var_brl"]).mean() == pytest.approx(confidence, abs=error)
        assert row["expected_shortfall_brl"] == pytest.approx(losses[int(confidence * len(losses)) :].mean(), rel=0.03)
    assert ours["banding_error"].abs().max() < 1e-9


def test_a_book_with_nothing_at_risk_loses_only_what_has_defaulted(built):
    assert set(risk(built, "safe")[["expected_loss_brl", "var_brl", "expected_shortfall_brl"]].stack()) == {50}


def test_a_users_portfolio_is_priced_at_its_own_confidence(built):
    row = built.frame("from loan_pricing where portfolio = 'mixed'").iloc[0]
    assert row["economic_capital_brl"] == risk(built, "mixed").loc[0.98, "economic_capital_brl"]
    assert row["raroc_pct"] == pytest.approx(7.25)


@pytest.mark.parametrize(
    ("name", "lines", "spread", "rates"),
    [
        ("finame", [12362310, 9038702, 111765, 1598780, 445043, 1168020, 397127, 770893], 2.53, [8.53, 10.03, 11.53]),
        (
            "bndes_automatico",
            [31982150, 21935036, 461607, 4091362, 1151357, 4342788, 1476548, 2866240],
            2.56,
            [8.56, 10.06, 11.56],
        ),
    ],
)
def test_table_1_of_britto_and_cerri(built, name, lines, spread, rates):
    where = f"where portfolio = 'paper:{name}'"
    assert list(built.frame(f"from loan_pricing_statement {where} order by item_order")["amount_brl"]) == pytest.approx(
        lines, abs=2
    )
    assert round(built.value(f"select required_spread_pct_aa from loan_pricing {where}"), 2) == spread
    assert sorted(built.frame(f"from loan_final_rates {where}")["final_rate_pct_aa"].round(2)) == rates


def test_the_1997_examples(reference, tmp_path):
    inputs, percentiles, pmf = (
        pd.read_csv(reference / f"expected/csfb_{name}.csv") for name in ("inputs", "percentiles", "pmf")
    )
    text = (
        inputs.rename(columns={"example": "portfolio"}).drop(columns="published_risk_contribution").to_csv(index=False)
    )
    data = write(tmp_path / "data", {"portfolios/csfb.csv": text})
    built = build(data, tmp_path / "out", creditrisk_convention="csfb")
    assert (
        round(built.value("select required_spread_pct_aa from loan_pricing where portfolio = 'paper:finame'"), 2)
        == 2.53
    )
    for example in ("1A", "3"):
        ours, published = risk(built, example), percentiles[percentiles["example"] == example]["published_loss"]
        assert [ours["expected_loss_brl"].iloc[0], *ours["var_brl"]] == pytest.approx(list(published), abs=1)
        points = dict(built.rows(f"select loss_brl, probability from loss_distribution where portfolio = '{example}'"))
        expected = pmf[pmf["example"] == example]
        assert [points.get(loss, 0) for loss in expected["loss"]] == pytest.approx(
            list(expected["published_probability"]), abs=1e-6
        )
        shares = built.frame(f"from risk_contributions where portfolio = '{example}' order by obligor::int")
        expected = inputs[inputs["example"] == example]["published_risk_contribution"]
        assert list(shares["contribution_brl"]) == pytest.approx(list(expected), rel=1e-5)


def test_an_unknown_rating_is_refused_with_its_file_and_row(project, tmp_path):
    data = write(tmp_path / "data", {"portfolios/t.csv": "portfolio,obligor,exposure,rating\np,x,1,A\np,y,1,Z9\n"})
    failed = project.build(data, tmp_path / "out", *NO_TESTS, "--select", "+int_risk__exposures", fails=True)
    assert "portfolios/t.csv, line 3: the rating is not in the rating_scale seed" in failed.log


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("p,x,10,1.5,,", "line 3, column pd: the value must be from 0 to 1"),
        ("p,x,10,-0.1,,", "line 3, column pd: the value must be from 0 to 1"),
        ("p,x,-10,0.1,,", "line 3, column exposure: the value must be an amount in reais that is not negative"),
        ("p,x,10,0.1,0.6,0.5", "line 3: the sector weights add up to more than one"),
        ("p,x,10,,,", "line 3: the row has no pd and no rating"),
        ("p,,10,0.1,,", "line 3, column obligor: the value is missing"),
    ],
)
def test_impossible_rows_are_refused(row, message):
    with pytest.raises(InputError, match=message):
        read(portfolios.READER, f"portfolio,obligor,exposure,pd,w_a,w_b\np,ok,1,0.1,,\n{row}\n")


def test_a_confidence_of_95_needs_its_percent_sign():
    with pytest.raises(InputError, match="line 2, column confidence"):
        read(pricing.READER, "portfolio,admin_cost_brl,confidence\np,1,95\n")
