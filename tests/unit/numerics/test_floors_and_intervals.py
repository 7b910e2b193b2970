"""The cost function under a floor on marginal costs, and its prices' intervals, on banks whose costs are known."""

import numpy as np
import pytest
from scipy import optimize

from custo_credito.numerics.aumann_shapley import allocate
from custo_credito.numerics.cost_estimation import Panel, System, estimate
from custo_credito.numerics.inequalities import InfeasibleError, constrain
from custo_credito.numerics.price_intervals import resampled_functions, share_intervals
from custo_credito.numerics.sur import whitener_of
from custo_credito.numerics.translog import CostFunction
from custo_credito.sample.technology import TERMS, draw_costs

TRUE = CostFunction.from_terms(TERMS | {"tvm": 0.35})


def simulated(seed, count=120, noise=0.15):
    """The floor is nine tenths of each bank's lowest true marginal cost: right, and near enough to bind."""
    rng = np.random.default_rng(seed)
    quantities = np.exp(rng.uniform(-3, 2, (count, 4))) * (rng.random((count, 4)) < [1, 1, 0.7, 0.7])
    prices, years = np.exp(rng.uniform(-0.4, 0.4, (count, 4))), np.full(count, 2014)
    cost, shares = draw_costs(rng, TRUE, quantities, prices, years)
    panel = Panel(quantities, prices, cost * np.exp(rng.normal(0, noise, count)), shares, years)
    return panel, 0.9 * np.nanmin(marginal_costs(TRUE, panel), axis=1)


def marginal_costs(function, panel):
    """By a finite difference of ln C, at the bank's actual cost."""

    def log_cost(quantities):
        return function.log_cost(function.variables(quantities, panel.prices), panel.years)

    steps = 1e-5 * np.eye(4)
    slopes = [log_cost(panel.quantities * np.exp(step)) - log_cost(panel.quantities * np.exp(-step)) for step in steps]
    return np.array(slopes).T / 2e-5 * panel.cost[:, None] / np.where(panel.quantities > 0, panel.quantities, np.nan)


def shares_of(function, panel):
    allocated = allocate(function, panel.quantities, panel.prices, panel.years).allocated
    return allocated / allocated.sum(axis=1, keepdims=True)


def fitted(panel, floors):
    terms = estimate(panel, floors=floors)
    return {term: value for term, (value, _) in terms.items()}, terms["lambda"][1]


def intervals(system, terms, shape_error, count):
    return share_intervals(system, terms, resampled_functions(system, terms, shape_error, np.arange(120), count), 0.9)


def test_the_nearest_point_of_a_half_plane():
    """From (0, 0), x + y >= 2 is met at (1, 1). When y costs four times as much to move, at (1.6, 0.4)."""
    inequalities = np.array([[1.0, 1], [1, 0]]), np.array([2.0, -5])
    for root, expected in (([1, 1], [1, 1]), ([1, 2], [1.6, 0.4])):
        found, binding = constrain(np.zeros(2), np.diag(root).astype(float), inequalities)
        assert (list(found), list(binding)) == (pytest.approx(expected), [0])
    with pytest.raises(InfeasibleError):
        constrain(np.zeros(1), np.eye(1), (np.array([[1.0], [-1]]), np.array([1.0, 0])))


def test_a_floor_holds_where_the_papers_estimator_goes_negative():
    panel, floors = simulated(1, noise=0.4)
    free, held = (CostFunction.from_terms(fitted(panel, limit)[0]) for limit in (None, floors))
    assert shares_of(free, panel).min() < 0 <= shares_of(held, panel).min()
    assert np.nanmin(marginal_costs(held, panel) / floors[:, None]) == pytest.approx(1, abs=1e-4)


def test_a_floor_that_does_not_bind_changes_nothing():
    panel, floors = simulated(2, 300, noise=0)
    assert fitted(panel, 0 * floors)[0] == pytest.approx(fitted(panel, None)[0], abs=1e-6)


def test_another_solver_finds_the_same_function():
    """SLSQP moves lambda and the coefficients together, and takes the floor from finite differences of the cost."""
    panel, floors = simulated(3, 70, noise=0.3)
    system, (terms, _) = System(panel), fitted(panel, floors)
    ours = np.append(system.coefficients_of(terms), terms["lambda"])
    whitener, is_made = whitener_of(system.y - system.design(ours[-1]) @ ours[:-1]), panel.quantities > 0
    basis = np.linalg.inv(np.linalg.qr((whitener @ system.design(ours[-1])).reshape(-1, len(ours) - 1), mode="r"))
    free = fitted(panel, None)[0]

    def point(z):
        return system.coefficients_of(free) + basis @ z[:-1], z[-1] / 30

    def loss(z):
        return np.sum(((system.y - system.design(point(z)[1]) @ point(z)[0]) @ whitener.T) ** 2)

    def slack(z):
        function = CostFunction.from_terms(system.terms_of(*point(z)))
        at_zero = function.gradient(function.variables(0 * panel.quantities, panel.prices))[:, :4]
        return np.append((marginal_costs(function, panel) - floors[:, None])[is_made], at_zero[is_made])

    start = np.append(np.zeros(len(basis)), 30 * free["lambda"])
    theirs = optimize.minimize(loss, start, method="SLSQP", constraints={"type": "ineq", "fun": slack}, tol=1e-9,
                               options={"maxiter": 300, "eps": 1e-5})  # fmt: skip
    assert slack(start).min() < -1e-3
    shares = [shares_of(CostFunction.from_terms(one), panel) for one in (terms, system.terms_of(*point(theirs.x)))]
    assert np.abs(shares[0] - shares[1]).max() < 1e-3


def test_prices_are_recovered_and_nine_in_ten_intervals_cover_them():
    covered, errors = [], []
    for seed in range(24):
        panel, floors = simulated(seed)
        (terms, shape_error), true, is_made = fitted(panel, floors), shares_of(TRUE, panel), panel.quantities > 0
        low, high = intervals(System(panel, floors=floors), terms, shape_error, 60)
        covered.append(((low <= true) & (true <= high))[is_made].mean())
        errors.append(shares_of(CostFunction.from_terms(terms), panel)[:, 1] / true[:, 1] - 1)
    assert np.mean(covered) == pytest.approx(0.88, abs=0.02)
    assert np.median(np.abs(errors)) < 0.04 and abs(np.median(errors)) < 0.02


def test_the_intervals_are_seeded():
    panel, floors = simulated(4)
    system, (terms, error) = System(panel, floors=floors), fitted(panel, floors)
    once, again = (intervals(system, terms, error, 9) for _ in "12")
    assert (once == again).all() and (once[1] > once[0])[panel.quantities > 0].all()


def test_a_weight_of_two_is_the_bank_twice():
    panel, _ = simulated(5)
    weights = np.where(np.arange(120) < 40, 2, 1)
    twice = Panel(*(np.repeat(column, weights, axis=0) for column in vars(panel).values()))
    weighted, repeated = estimate(panel, weights=weights), estimate(twice)
    assert [value for value, _ in weighted.values()] == pytest.approx(
        [value for value, _ in repeated.values()], abs=1e-4
    )
