"""Aumann-Shapley prices: marginal cost averaged along the ray from no output to the bank's. Costa and Nakane, III.4."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from custo_credito.errors import CustoError
from custo_credito.language.messages import ngettext
from custo_credito.numerics.cost_estimation import Panel
from custo_credito.numerics.translog import OUTPUTS, CostFunction

NODES = (16, 32, 64, 128, 256)
TOLERANCE = 1e-12
CACHED_POINTS = 1 << 15
"""Banks are integrated in blocks that stay in the processor's cache."""
PRICES = pa.schema(
    {"year": pa.int32(), "institution": pa.string(), "product": pa.string()}
    | dict.fromkeys(
        ("quantity_brl", "allocated_cost_brl", "fitted_cost_brl", "fixed_cost_brl", "integration_error"), pa.float64()
    )
)


@dataclass(frozen=True)
class Allocation:
    allocated: np.ndarray
    """Price times quantity, by bank and product."""
    cost: np.ndarray
    fixed_cost: np.ndarray
    error: np.ndarray
    """How far the allocations are from adding up to C(q) - C(0), relative to C(q) + C(0)."""


def allocate(function: CostFunction, quantities: np.ndarray, prices: np.ndarray, years: np.ndarray) -> Allocation:
    """The integrand is singular at t = 0, but in u = t^lambda the Box-Cox outputs move in a straight line.

    So ln C is quadratic in u and its gradient linear, and all products share two smooth integrals, of C and of uC.
    """
    origin = function.variables(np.zeros_like(quantities), prices)
    step = quantities**function.shape / function.shape
    slope = function.gradient(origin)[:, : len(OUTPUTS)] * step
    bend = step @ function.second[: len(OUTPUTS), : len(OUTPUTS)] * step
    linear, quadratic = slope.sum(axis=1), bend.sum(axis=1) / 2
    growth = np.expm1(linear + quadratic)

    moments, error, rows = np.zeros((len(step), 2)), np.zeros(len(step)), np.arange(len(step))
    for count in NODES:
        nodes, weights = np.polynomial.legendre.leggauss(count)
        u, weights = (nodes + 1) / 2, weights / 2
        for block in np.array_split(rows, 1 + len(rows) * count // CACHED_POINTS):
            relative_cost = np.exp(np.column_stack([linear[block], quadratic[block]]) @ np.array([u, u * u]))
            moments[block] = relative_cost @ np.column_stack([weights, weights * u])
        total = linear[rows] * moments[rows, 0] + 2 * quadratic[rows] * moments[rows, 1]
        error[rows] = np.abs(total - growth[rows]) / (2 + growth[rows])
        rows = rows[~(error[rows] <= TOLERANCE)]
        if not len(rows):
            break
    else:
        raise CustoError(
            ngettext(
                "the Aumann-Shapley integral did not converge for {count} bank-year",
                "the Aumann-Shapley integral did not converge for {count} bank-years",
                len(rows),
            )
        )
    fixed = np.exp(function.log_cost(origin, years))
    return Allocation(
        fixed[:, None] * (slope * moments[:, :1] + bend * moments[:, 1:]), fixed * (1 + growth), fixed, error
    )


def price_table(coefficients: pa.Table, banks: pa.Table) -> pa.Table:
    """A row for each bank, year and product. Without a cost function there are none."""
    if not len(coefficients) or not len(banks):
        return PRICES.empty_table()
    terms = dict(zip(coefficients["term"].to_pylist(), coefficients["estimate"].to_pylist(), strict=True))
    panel = Panel.from_table(banks)
    result = allocate(CostFunction.from_terms(terms), panel.quantities, panel.prices, panel.years)
    bank = np.repeat(np.arange(len(banks)), len(OUTPUTS))
    columns = [banks["year"].take(bank), banks["institution"].take(bank), list(OUTPUTS) * len(banks)]
    columns += [panel.quantities.ravel(), result.allocated.ravel()]
    columns += [values[bank] for values in (result.cost, result.fixed_cost, result.error)]
    return pa.table(columns, names=PRICES.names).cast(PRICES)
