"""Estimates the cost function jointly with its share equations."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from scipy import linalg, special

from custo_credito.language.messages import _, worded
from custo_credito.numerics.sur import EstimationError, fit_system
from custo_credito.numerics.translog import OUTPUTS, PAIRS, PRICES, TERMS, VARIABLES, CostFunction, box_cox

LAMBDA_BOUNDS = (0.005, 1.5)
"""Zero outputs need a positive lambda."""
ESTIMATES = pa.schema(
    {"term": pa.string()}
    | dict.fromkeys(("estimate", "std_error", "t_value", "p_value"), pa.float64())
    | {"observations": pa.int64(), "failure": pa.string(), "failure_pt": pa.string()}
)


@dataclass(frozen=True)
class Panel:
    quantities: np.ndarray
    prices: np.ndarray
    cost: np.ndarray
    shares: np.ndarray
    years: np.ndarray

    @classmethod
    def from_table(cls, table: pa.Table) -> "Panel":
        def columns(names: list[str]) -> np.ndarray:
            return np.column_stack([table[name].to_numpy() for name in names])

        shares = columns([f"{name[1:]}_share" for name in PRICES])
        quantities = columns([f"{name}_brl" for name in OUTPUTS])
        return cls(quantities, columns(list(PRICES)), table["cost_brl"].to_numpy(), shares, table["year"].to_numpy())


def _homogeneous_terms() -> tuple[np.ndarray, np.ndarray]:
    """The terms that meet linear homogeneity in prices, as `fixed + free @ anything`."""
    is_price = np.array([name in PRICES for name in VARIABLES])
    sums = np.zeros((1 + len(VARIABLES), len(TERMS)))
    sums[0, 1 : 1 + len(VARIABLES)] = is_price
    for column, (i, j) in enumerate(PAIRS, 1 + len(VARIABLES)):
        sums[1 + i, column], sums[1 + j, column] = is_price[j], is_price[i]
    # Each restriction is solved for a term of the last price, which keeps the others apart and well scaled.
    solved = [n for n, term in enumerate(TERMS) if term.endswith(PRICES[-1])]
    kept = [n for n in range(len(TERMS)) if n not in solved]
    fixed, free = np.zeros(len(TERMS)), np.eye(len(TERMS))[:, kept]
    fixed[solved] = linalg.solve(sums[:, solved], np.eye(len(sums))[0])
    free[solved] = -linalg.solve(sums[:, solved], sums[:, kept])
    return fixed, free


def _regressors(x: np.ndarray, share_of: list[int]) -> np.ndarray:
    """What multiplies each term in ln C, and in its derivative by each of the given variables."""
    i, j = np.array(PAIRS).T
    half, unit = np.where(i == j, 0.5, 1), np.eye(len(VARIABLES))
    rows = np.zeros((len(x), 1 + len(share_of), len(TERMS)))
    rows[:, 0] = np.column_stack([np.ones(len(x)), x, half * x[:, i] * x[:, j]])
    for equation, k in enumerate(share_of, 1):
        rows[:, equation, 1 + k] = 1
        rows[:, equation, 1 + len(VARIABLES) :] = half * (unit[k, i] * x[:, j] + unit[k, j] * x[:, i])
    return rows


def estimate(
    panel: Panel, dropped_share: str = "pcap", max_iterations: int = 500, banks: np.ndarray | None = None
) -> dict[str, tuple[float, float]]:
    """Each term's estimate and standard error, clustered by `banks` if given. The first year is the dummies' base."""
    fixed, free = _homogeneous_terms()
    kept = [n for n, name in enumerate(PRICES) if name != dropped_share]
    share_of, log_prices = [len(OUTPUTS) + n for n in kept], np.log(panel.prices)
    years = np.unique(panel.years)[1:]
    dummies = np.zeros((len(log_prices), 1 + len(kept), len(years)))
    dummies[:, 0] = panel.years[:, None] == years
    if len(log_prices) <= free.shape[1] + len(years) + 1:
        raise EstimationError(
            _(
                "too few banks: {count} bank-years for {terms} terms",
                count=len(log_prices),
                terms=free.shape[1] + len(years) + 1,
            )
        )

    def regressors(shape: float) -> np.ndarray:
        return _regressors(np.column_stack([box_cox(panel.quantities, shape), log_prices]), share_of)

    y = np.column_stack([np.log(panel.cost), panel.shares[:, kept]]) - regressors(1) @ fixed
    fit = fit_system(
        y,
        lambda shape: np.concatenate([regressors(shape) @ free, dummies], axis=2),
        LAMBDA_BOUNDS,
        max_iterations=max_iterations,
        clusters=banks,
    )
    to_terms = linalg.block_diag(free, np.eye(len(years) + 1))
    estimates = to_terms @ np.append(fit.coefficients, fit.shape) + np.pad(fixed, (0, len(years) + 1))
    errors = np.sqrt(np.diag(to_terms @ fit.covariance @ to_terms.T))
    names = [*TERMS, *(f"year_{year}" for year in years), "lambda"]
    return dict(zip(names, zip(estimates.tolist(), errors.tolist(), strict=True), strict=True))


def _refuse_if_degenerate(panel: Panel, terms: dict[str, tuple[float, float]]) -> None:
    """Few banks can give a function that fits them, and yet has them pay more to produce nothing."""
    function = CostFunction.from_terms({term: estimated[0] for term, estimated in terms.items()})
    idle = function.log_cost(function.variables(0 * panel.quantities, panel.prices), panel.years)
    if np.median(idle - np.log(panel.cost)) > 0:
        raise EstimationError(_("the fit is degenerate: at zero output most banks would cost more than they do"))


def estimate_table(table: pa.Table) -> pa.Table:
    """A row for each term, or one row that says why there is no estimate. No banks give no rows."""
    if not len(table):
        return ESTIMATES.empty_table()
    table = table.sort_by([("year", "ascending"), ("institution", "ascending")])
    banks, needed = len(table["institution"].unique()), table["min_banks"][0].as_py()
    try:
        if banks < needed:
            raise EstimationError(_("too few banks: {banks}, where {needed} are needed", banks=banks, needed=needed))
        panel = Panel.from_table(table)
        terms = estimate(panel, banks=table["institution"].to_numpy())
        _refuse_if_degenerate(panel, terms)
    except EstimationError as error:
        failure = {"failure": worded(error, "en"), "failure_pt": worded(error, "pt")}
        return pa.Table.from_pylist([{"observations": len(table)} | failure], ESTIMATES)
    rows = [
        {"term": term, "estimate": value, "std_error": error, "t_value": value / error, "observations": len(table)}
        | {"p_value": 2 * special.ndtr(-abs(value / error))}
        for term, (value, error) in terms.items()
    ]
    return pa.Table.from_pylist(rows, ESTIMATES)
