"""Estimates the cost function jointly with its share equations."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from scipy import linalg, special

from custo_credito.language.messages import _, worded
from custo_credito.numerics.inequalities import Inequalities
from custo_credito.numerics.sur import EstimationError, fit_system
from custo_credito.numerics.translog import OUTPUTS, PAIRS, PRICES, TERMS, VARIABLES, CostFunction, box_cox

LAMBDA_BOUNDS = (0.005, 1.5)
"""Zero outputs need a positive lambda."""
MARGIN = 1e-9
"""Keeps an elasticity that is held at zero from being rounded below it."""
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


class System:
    """The cost equation and three share equations, in the coefficients that homogeneity leaves free.

    `floors` has the least marginal cost of each bank, per real, and `weights` each one's weight in the squares.
    """

    def __init__(
        self,
        panel: Panel,
        dropped_share: str = "pcap",
        floors: np.ndarray | None = None,
        weights: np.ndarray | None = None,
    ) -> None:
        self.panel, self.floors, (self.fixed, free) = panel, floors, _homogeneous_terms()
        kept, years = [n for n, name in enumerate(PRICES) if name != dropped_share], np.unique(panel.years)[1:]
        self.names = [*TERMS, *(f"year_{year}" for year in years)]
        self.to_terms, self.free = linalg.block_diag(free, np.eye(len(years))), free
        self.share_of = [len(OUTPUTS) + n for n in kept]
        self.dummies = np.zeros((len(panel.cost), 1 + len(kept), len(years)))
        self.dummies[:, 0] = panel.years[:, None] == years
        self.scales = np.ones((len(panel.cost), 1)) if weights is None else np.sqrt(weights / weights.mean())[:, None]
        observed = np.column_stack([np.log(panel.cost), panel.shares[:, kept]])
        self.y = self.scales * (observed - _regressors(self._variables(1), self.share_of) @ self.fixed)

    @classmethod
    def from_table(cls, table: pa.Table) -> "System":
        return cls(Panel.from_table(table), "pcap", _optional(table, "floor_unit_cost"), _optional(table, "weight"))

    def _variables(self, shape: float, size: float = 1) -> np.ndarray:
        return np.column_stack([box_cox(size * self.panel.quantities, shape), np.log(self.panel.prices)])

    def design(self, shape: float) -> np.ndarray:
        regressors = _regressors(self._variables(shape), self.share_of) @ self.free
        return self.scales[..., None] * np.concatenate([regressors, self.dummies], axis=2)

    def inequalities(self, shape: float) -> Inequalities | None:
        """Ours. A product's elasticity is its marginal cost times q / C, and is linear in the coefficients.

        It must reach the floor at the bank's size, and zero at no output. It moves in a straight line between the two,
        so no marginal cost on the way is negative, and so no Aumann-Shapley price.
        """
        if self.floors is None:
            return None
        quantities = self.panel.quantities
        is_made = quantities > 0
        ends = [_regressors(self._variables(shape, size), list(range(len(OUTPUTS))))[:, 1:][is_made] for size in (1, 0)]
        rows = np.vstack(ends) * np.tile(quantities[is_made] ** shape, 2)[:, None]
        least = ((self.floors / self.panel.cost)[:, None] * quantities)[is_made]
        return rows @ self.to_terms[: len(TERMS)], np.pad(least, (0, len(least))) + MARGIN - rows @ self.fixed

    def terms_of(self, coefficients: np.ndarray, shape: float) -> dict[str, float]:
        terms = self.to_terms @ coefficients + np.pad(self.fixed, (0, self.dummies.shape[2]))
        return dict(zip(self.names, terms.tolist(), strict=True)) | {"lambda": shape}

    def coefficients_of(self, terms: Mapping[str, float]) -> np.ndarray:
        values = [terms[name] for name in self.names] - np.pad(self.fixed, (0, self.dummies.shape[2]))
        return linalg.lstsq(self.to_terms, values)[0]


def _optional(table: pa.Table, name: str) -> np.ndarray | None:
    return table[name].to_numpy() if name in table.column_names and not table[name].null_count else None


def estimate(
    panel: Panel,
    dropped_share: str = "pcap",
    max_iterations: int = 500,
    banks: np.ndarray | None = None,
    floors: np.ndarray | None = None,
    weights: np.ndarray | None = None,
) -> dict[str, tuple[float, float]]:
    """Each term's estimate and standard error, clustered by `banks` if given. The first year is the dummies' base.

    Without `floors` and `weights`, which `System` explains, this is the paper's estimator.
    """
    system = System(panel, dropped_share, floors, weights)
    if len(panel.cost) <= (count := system.to_terms.shape[1] + 1):
        raise EstimationError(
            _("too few banks: {count} bank-years for {terms} terms", count=len(panel.cost), terms=count)
        )
    fit = fit_system(
        system.y,
        system.design,
        LAMBDA_BOUNDS,
        max_iterations=max_iterations,
        clusters=banks,
        limits=system.inequalities,
    )
    to_terms = linalg.block_diag(system.to_terms, 1)
    errors = np.sqrt(np.diag(to_terms @ fit.covariance @ to_terms.T)).tolist()
    terms = system.terms_of(fit.coefficients, fit.shape)
    return {term: (value, error) for (term, value), error in zip(terms.items(), errors, strict=True)}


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
        floors, weights = _optional(table, "floor_unit_cost"), _optional(table, "weight")
        terms = estimate(panel, banks=table["institution"].to_numpy(), floors=floors, weights=weights)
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
