import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy import integrate
from support import ROOT

from custo_credito.numerics.aumann_shapley import allocate
from custo_credito.numerics.cost_estimation import Panel, estimate, estimate_table
from custo_credito.numerics.sur import EstimationError, fit_system
from custo_credito.numerics.translog import OUTPUTS, PRICES, CostFunction
from custo_credito.sample.technology import TERMS, draw_costs

TABLE_1 = pd.read_csv(ROOT / "seeds/costs/costa_nakane_table_1.csv", index_col="term")["estimate"].to_dict()


def simulated(seed, count=200):
    rng = np.random.default_rng(seed)
    quantities = np.exp(rng.uniform(-4, 3, (count, 4))) * (rng.random((count, 4)) < [1, 1, 0.6, 0.6])
    prices, years = np.exp(rng.uniform(-0.4, 0.4, (count, 4))), rng.choice([2014, 2015], count)
    return Panel(quantities, prices, *draw_costs(rng, CostFunction.from_terms(TERMS), quantities, prices, years), years)


def banks(seed, count=40):
    rng = np.random.default_rng(seed)
    quantities = np.exp(rng.uniform(12, 26, (count, 4))) * (rng.random((count, 4)) < [1, 1, 0.7, 0.7])
    return quantities, np.exp(rng.normal(0, 0.5, (count, 4))) * [0.3, 5e4, 0.03, 0.2], np.full(count, 2003)


def cost(function, quantities, prices, years):
    return np.exp(function.log_cost(function.variables(quantities, prices), years))


def test_intervals_cover_the_true_terms_95_percent_of_the_time():
    scores = pd.DataFrame(
        {term: (value - TERMS.get(term, 0)) / error for term, (value, error) in estimate(simulated(seed, 300)).items()}
        for seed in range(40)
    )
    covered = scores.abs() < 1.96
    assert 0.925 < covered.mean(axis=None) < 0.965
    assert covered.mean().min() > 0.8
    assert scores.mean().abs().max() < 0.5


def test_clustered_errors_are_not_shrunk_by_repeating_each_bank():
    panel = simulated(1, 300)
    repeated = Panel(*(np.repeat(column, 4, axis=0) for column in vars(panel).values()))
    once, plain, clustered = (
        pd.DataFrame(fit).iloc[1]
        for fit in (estimate(panel), estimate(repeated), estimate(repeated, banks=np.arange(1200) // 4))
    )
    assert (plain / once).median() == pytest.approx(0.5, abs=0.01)
    assert (clustered / once).median() == pytest.approx(1, abs=0.1)


def test_estimates_do_not_depend_on_the_share_dropped():
    first, *others = (pd.DataFrame(estimate(simulated(1), dropped)) for dropped in PRICES)
    for other in others:
        assert ((other - first).abs() / first.iloc[1]).max(axis=None) < 1e-4


def test_estimates_are_homogeneous_in_prices():
    function = CostFunction.from_terms({term: value for term, (value, _) in estimate(simulated(2)).items()})
    panel = simulated(3)
    doubled = cost(function, panel.quantities, 2 * panel.prices, panel.years)
    assert doubled == pytest.approx(2 * cost(function, panel.quantities, panel.prices, panel.years), rel=1e-12)


def test_two_step_estimates_give_greenes_berndt_wood_table(reference):
    data = pd.read_csv(reference / "expected/berndt_wood_1975_costs.txt", sep=r"\s+", index_col="Year")
    data.loc[1950, "Pe"], data.loc[1949, "Pm"] = 1.12442, 1.06625  # two misprints in the file
    k, lab, e = (np.log(data[name] / data["Pm"]).to_numpy() for name in ("Pk", "Pl", "Pe"))
    one, no = np.ones(len(data)), np.zeros(len(data))
    names = ["bk", "bl", "be", "dkk", "dkl", "dke", "dll", "dle", "dee"]
    rows = [
        [one, no, no, k, lab, e, no, no, no],
        [no, one, no, no, k, no, lab, e, no],
        [no, no, one, no, no, k, no, lab, e],
    ]
    fit = fit_system(data[["Sk", "Sl", "Se"]].to_numpy(), lambda _: np.transpose(rows, (2, 0, 1)), iterate=False)
    table = pd.read_csv(reference / "expected/greene_berndt_wood_estimates.csv", index_col="name").loc[names]
    assert fit.coefficients == pytest.approx(table["Coef"].to_numpy(), abs=1e-4)
    assert np.sqrt(np.diag(fit.covariance)) == pytest.approx(table["SE"].to_numpy(), abs=1e-4)


@pytest.mark.parametrize(
    ("count", "change", "cause"),
    [
        (20, {}, "too few banks: 20, where 30"),
        (35, {}, "too few banks: 35 bank-years"),
        (100, {"cambio_brl": 0.0}, "singular"),
    ],
)
def test_a_failure_is_reported_in_place_of_estimates(count, change, cause):
    panel = simulated(4, count)
    names = [*(f"{q}_brl" for q in OUTPUTS), *PRICES, *(f"{p[1:]}_share" for p in PRICES)]
    frame = pd.DataFrame(np.hstack([panel.quantities, panel.prices, panel.shares]), columns=names)
    frame = frame.assign(cost_brl=panel.cost, year=panel.years, institution=range(count), min_banks=30, **change)
    (row,) = estimate_table(pa.Table.from_pandas(frame)).to_pylist()
    assert cause in row["failure"]
    assert row["estimate"] is None


def test_no_convergence_is_an_error():
    with pytest.raises(EstimationError, match="no convergence in 2"):
        estimate(simulated(5), max_iterations=2)


def test_prices_add_up_and_agree_with_adaptive_quadrature():
    function, (quantities, prices, years) = CostFunction.from_terms(TABLE_1), banks(6, 12)
    result = allocate(function, quantities, prices, years)
    variable = cost(function, quantities, prices, years) - cost(function, 0 * quantities, prices, years)
    assert result.allocated.sum(axis=1) == pytest.approx(variable, rel=1e-10)
    for bank, product in zip(*np.nonzero(quantities), strict=True):

        def smooth_part(t, q=quantities[bank], p=prices[bank], i=product):
            """q times the marginal cost at t q, by a complex step, and times t to leave the singularity out."""
            return cost(function, t * q * (1 + 1e-20j * np.eye(4)[i]), p, np.array(2003)).imag / 1e-20

        expected, _ = integrate.quad(lambda s, f=smooth_part: f(np.exp(s)), -400, 0, epsrel=1e-11, limit=200)
        assert result.allocated[bank, product] == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("seed", range(5))
def test_the_aumann_shapley_axioms(seed):
    quantities, prices, years = banks(seed)
    function = CostFunction.from_terms(TABLE_1)
    base = allocate(function, quantities, prices, years).allocated
    assert (base[quantities == 0] == 0).all()

    # Additivity, for multiples of one function: three times the cost is three times the prices.
    tripled = CostFunction.from_terms(TABLE_1 | {"constant": TABLE_1["constant"] + np.log(3)})
    assert allocate(tripled, quantities, prices, years).allocated == pytest.approx(3 * base, rel=1e-11)

    # Rescaling: the same costs, with each output in its own unit, give each product the same total.
    units = np.array([1e3, 1, 1e6, 0.01])
    stretch, shift = np.append(units**function.shape, np.ones(4)), function.variables(units, np.ones(4))
    rescaled = CostFunction(
        float(function.log_cost(shift, np.array(0))),
        stretch * function.gradient(shift),
        np.outer(stretch, stretch) * function.second,
        function.shape,
        function.years,
    )
    assert allocate(rescaled, quantities / units, prices, years).allocated == pytest.approx(base, rel=1e-9)

    # A product that costs nothing pays nothing, equal products pay the same, and a rising cost has no negative price.
    terms = {"constant": 10, "lambda": 0.13, "tvm": 0.02, "livre": 0.02, "obrig": 0.01, "tvm*livre": 1e-4, "pdep": 1}
    quantities[:, 0] = quantities[:, 1]
    simple = allocate(CostFunction.from_terms(terms), quantities, prices, years).allocated
    assert (simple[:, 3] == 0).all()
    assert simple[:, 0] == pytest.approx(simple[:, 1], rel=1e-12)
    assert (simple >= 0).all()
