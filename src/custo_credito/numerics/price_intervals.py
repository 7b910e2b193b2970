"""Intervals for each product's share of its bank's cost, by resampling banks. Ours.

Each resample draws whole banks, with all their years, and estimates the function again. Two things keep that cheap: the
equations' covariance stays the whole sample's, and lambda moves on a grid, at each point of which every bank's sums of
squares are computed once. The floors hold at every bank, drawn or not, since every bank is priced.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache

import numpy as np
import pyarrow as pa
from scipy import linalg

from custo_credito.errors import CustoError
from custo_credito.numerics.aumann_shapley import allocate
from custo_credito.numerics.cost_estimation import LAMBDA_BOUNDS, System
from custo_credito.numerics.inequalities import InfeasibleError, constrain
from custo_credito.numerics.sur import whitener_of
from custo_credito.numerics.translog import OUTPUTS, CostFunction

SEED = 2004
INTERVALS = pa.schema(
    {"year": pa.int32(), "institution": pa.string(), "product": pa.string()}
    | {"low_share": pa.float64(), "high_share": pa.float64()}
)


def resampled_functions(
    system: System, terms: Mapping[str, float], shape_error: float, banks: np.ndarray, count: int
) -> Iterator[CostFunction]:
    """Up to `count` of them: a resample in which some term is not identified gives none."""
    labels, members = np.unique(banks, return_inverse=True)
    whitener = whitener_of(system.y - system.design(terms["lambda"]) @ system.coefficients_of(terms))
    y, ratio = system.y @ whitener.T, np.exp(np.clip(shape_error / terms["lambda"] / 2, 0.005, 0.15))
    belongs = (members == np.arange(len(labels))[:, None]).astype(float)
    binding: dict[int, np.ndarray] = {}

    @cache
    def point(step: int) -> tuple[float, np.ndarray, np.ndarray, tuple[np.ndarray, np.ndarray] | None]:
        """The regressors are made orthonormal first, or their sums of squares would lose half of their digits."""
        shape = terms["lambda"] * ratio**step
        x = whitener @ system.design(shape)
        basis = linalg.inv(np.linalg.qr(x.reshape(-1, x.shape[2]), mode="r"))
        both = np.concatenate([x @ basis, y[..., None]], axis=2)
        squares = belongs @ (both.transpose(0, 2, 1) @ both).reshape(len(both), -1)
        floors = system.inequalities(shape)
        return shape, basis, squares, floors and (floors[0] @ basis, floors[1])

    def solved(step: int, drawn: np.ndarray) -> tuple[float, int, np.ndarray]:
        _shape, basis, squares, floors = point(step)
        sums = (drawn @ squares).reshape(len(basis) + 1, -1)
        root = linalg.cholesky(sums[:-1, :-1], check_finite=False)
        if np.diag(root).min() < 1e-6:
            raise linalg.LinAlgError
        found = linalg.cho_solve((root, False), sums[-1, :-1], check_finite=False)
        if floors:
            found, binding[step] = constrain(found, root, floors, binding.get(step))
        residual = np.append(found, -1)
        return residual @ sums @ residual, step, basis @ found

    for drawn in np.random.default_rng(SEED).multinomial(len(labels), np.full(len(labels), 1 / len(labels)), count):
        try:
            best = solved(0, drawn)
            for way in (1, -1):
                while best[1] * way >= 0 and LAMBDA_BOUNDS[0] < point(best[1])[0] * ratio**way < LAMBDA_BOUNDS[1]:
                    if (further := solved(best[1] + way, drawn))[0] >= best[0]:
                        break
                    best = further
        except (linalg.LinAlgError, InfeasibleError):
            continue
        yield CostFunction.from_terms(system.terms_of(best[2], point(best[1])[0]))


def share_intervals(
    system: System, terms: Mapping[str, float], functions: Iterable[CostFunction], confidence: float
) -> np.ndarray:
    """The low and the high share, by bank and product, or NaN where the resamples do not bound it.

    An interval is as wide on both sides, and holds that share of the resamples. A floor pushes the resamples to one
    side of the estimate, so their own quantiles would cover the true share too seldom.
    """
    panel = system.panel

    def shares(function: CostFunction) -> np.ndarray:
        try:
            allocated = allocate(function, panel.quantities, panel.prices, panel.years).allocated
        except CustoError:  # a function too wild to integrate counts as infinitely far
            return np.full(panel.quantities.shape, np.inf)
        return allocated / allocated.sum(axis=1, keepdims=True)

    with np.errstate(all="ignore"):
        own = shares(CostFunction.from_terms(terms))
        gaps = [np.abs(shares(function) - own) for function in functions] or [np.nan * own]
        reach = np.quantile(gaps, confidence, axis=0, method="higher")
        ends = np.where(np.isfinite(reach), [own - reach, own + reach], np.nan)
    return ends if system.floors is None else ends.clip(0, 1)


def interval_table(coefficients: pa.Table, banks: pa.Table) -> pa.Table:
    """A row for each bank, year and product of one run, whose function was estimated on those banks."""
    if not len(coefficients) or not len(banks) or not (count := banks["resamples"][0].as_py()):
        return INTERVALS.empty_table()
    banks = banks.sort_by([("year", "ascending"), ("institution", "ascending")])
    terms = {row["term"]: row for row in coefficients.to_pylist()}
    estimates, system = {term: row["estimate"] for term, row in terms.items()}, System.from_table(banks)
    functions = resampled_functions(
        system, estimates, terms["lambda"]["std_error"], banks["institution"].to_numpy(), count
    )
    low, high = share_intervals(system, estimates, functions, banks["confidence"][0].as_py())
    bank = np.repeat(np.arange(len(banks)), len(OUTPUTS))
    columns = [banks["year"].take(bank), banks["institution"].take(bank), list(OUTPUTS) * len(banks)]
    columns += [pa.array(ends.ravel(), from_pandas=True) for ends in (low, high)]
    return pa.table(columns, names=INTERVALS.names).cast(INTERVALS)
