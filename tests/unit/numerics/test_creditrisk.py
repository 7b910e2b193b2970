import numpy as np
import pytest
from scipy import stats

from custo_credito.errors import CustoError
from custo_credito.numerics import creditrisk
from custo_credito.numerics.creditrisk import Distribution, Sector, by_recursion, by_transform, distribution, window


def on_grid(result, length):
    return np.pad(result.probabilities, (result.first, length))[:length]


def random_book(seed):
    rng = np.random.default_rng(seed)
    return [
        Sector(bands := np.unique(rng.integers(1, 30, 10)), rng.exponential(scale, len(bands)), variance)
        for variance, scale in zip([0, *rng.uniform(0.01, 1, seed % 4)], rng.choice([0.01, 0.3, 2], 4), strict=False)
    ]


@pytest.mark.parametrize("seed", range(12))
def test_the_recursion_and_the_transform_agree(seed):
    sectors = random_book(seed)
    first, last = window(sectors)
    gaps = on_grid(by_recursion(sectors, last), last) - on_grid(by_transform(sectors, first, last), last)
    assert np.abs(gaps).max() < 1e-13


@pytest.mark.parametrize("defaults", [1e-9, 700, 745, 746, 2000, 100_000, 50_000_000])
def test_fixed_rates_give_the_poisson_distribution(defaults):
    result = distribution([Sector(np.array([1]), np.array([float(defaults)]))])
    losses = result.first + np.arange(len(result.probabilities))
    assert np.abs(result.probabilities - stats.poisson.pmf(losses, defaults)).sum() < 1e-6


@pytest.mark.parametrize(("defaults", "variance"), [(5, 0.5), (5000, 0.25), (5000, 4), (5000, 1e-6)])
def test_one_gamma_sector_gives_the_negative_binomial(defaults, variance):
    result = distribution([Sector(np.array([1]), np.array([float(defaults)]), variance)])
    expected = stats.nbinom(1 / variance, 1 / (1 + variance * defaults))
    losses = result.first + np.arange(len(result.probabilities))
    assert result.probabilities == pytest.approx(expected.pmf(losses), abs=1e-11)


def test_leaving_large_exposures_out_is_exact_below_them():
    whole = [Sector(np.array([1, 3, 200]), np.array([4, 2, 0.3]), 0.5), Sector(np.array([250]), np.array([0.1]))]
    small = [Sector(np.array([1, 3]), np.array([4.0, 2]), 0.5), Sector(np.array([], int), np.array([]))]
    chance, given = creditrisk.without_large_defaults(small, [0.3, 0.1])
    assert chance * on_grid(distribution(given), 200) == pytest.approx(on_grid(distribution(whole), 200), abs=1e-13)


@pytest.mark.parametrize(
    ("name", "spoil"),
    [
        ("mass", lambda p: 0.999 * p),
        ("mean", lambda p: np.roll(p, 1)),
        ("variance", lambda p: (np.roll(p, 1) + np.roll(p, -1)) / 2),
    ],
)
def test_a_wrong_distribution_fails_its_check(name, spoil):
    sectors = [Sector(np.array([1]), np.array([100.0]))]
    with pytest.raises(CustoError, match=f"distribution's {name} is off"):
        creditrisk.check_moments(sectors, Distribution(0, spoil(distribution(sectors).probabilities)))


def test_an_oversized_grid_is_refused_before_it_is_made():
    with pytest.raises(CustoError, match="CUSTO_MAX_LOSS_GRID"):
        distribution([Sector(np.array([10**12]), np.array([1.0]))])
