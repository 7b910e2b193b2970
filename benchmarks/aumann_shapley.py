"""Aumann-Shapley prices for 100,000 bank-years, beside scipy.integrate.quad for each product."""

import csv
import math

import numpy as np
from compiled import ROOT
from measure import measure, report
from scipy import integrate

from custo_credito.numerics.aumann_shapley import allocate
from custo_credito.numerics.translog import CostFunction

BANKS = 100_000
with (ROOT / "seeds/costs/costa_nakane_table_1.csv").open() as table:
    FUNCTION = CostFunction.from_terms({row["term"]: float(row["estimate"]) for row in csv.DictReader(table)})
RNG = np.random.default_rng(1)
QUANTITIES = np.exp(RNG.uniform(14, 26, (BANKS, 4)))
PRICES = np.exp(RNG.normal(0, 0.5, (BANKS, 4))) * [0.3, 5e4, 0.03, 0.2]
YEARS = np.full(BANKS, 2003)


def vectorised() -> np.ndarray:
    return allocate(FUNCTION, QUANTITIES, PRICES, YEARS).allocated


def with_quad() -> np.ndarray:
    """Given every help: the smooth variable, and an integrand of plain floats."""
    origin = FUNCTION.variables(0 * QUANTITIES, PRICES)
    step = QUANTITIES**FUNCTION.shape / FUNCTION.shape
    slopes, bends = FUNCTION.gradient(origin)[:, :4] * step, step @ FUNCTION.second[:4, :4] * step

    def integrand(u: float, level: float, linear: float, quadratic: float, slope: float, bend: float) -> float:
        return math.exp(level + u * (linear + u * quadratic)) * (slope + bend * u)

    banks = zip(FUNCTION.log_cost(origin, YEARS).tolist(), slopes.tolist(), bends.tolist(), strict=True)
    return np.array(
        [
            [
                integrate.quad(integrand, 0, 1, (level, sum(slope), sum(bend) / 2, s, b), epsrel=1e-8)[0]
                for s, b in zip(slope, bend, strict=True)
            ]
            for level, slope, bend in banks
        ]
    )


if __name__ == "__main__":
    ours, baseline = measure(vectorised, repeats=5), measure(with_quad)
    gap = np.abs(ours.result - baseline.result).max(axis=1) / np.abs(baseline.result).sum(axis=1)
    assert gap.max() < 1e-10
    report(f"Aumann-Shapley prices, {BANKS:,} bank-years", ours, "quad for each product", baseline)
