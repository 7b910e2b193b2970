"""Least squares under linear inequalities, by non-negative least squares. Lawson and Hanson, chapter 23."""

import numpy as np
from scipy import linalg, optimize

from custo_credito.language.messages import _

Inequalities = tuple[np.ndarray, np.ndarray]
"""`rows` and `least`, which ask that rows @ coefficients >= least."""
TOLERANCE = 1e-11
ADDED_AT_ONCE = 40


class InfeasibleError(Exception):
    """No coefficients meet all the inequalities."""


def constrain(
    solution: np.ndarray, root: np.ndarray, inequalities: Inequalities, likely: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The best coefficients that meet the inequalities, and the rows that bind.

    `solution` is the unconstrained one, and `root` the upper triangle with X'X = root' root. Few rows ever bind, so the
    problem is solved on the `likely` ones, and again with any that the result breaks.
    """
    rows, least = inequalities
    sizes, gaps = np.sqrt(np.einsum("ij,ij->i", rows, rows)), least - rows @ solution
    working, binding = np.zeros(0, int) if likely is None else likely, np.zeros(0, int)
    step = np.zeros_like(solution)
    while True:
        if len(working):
            step, is_binding = _shortest_step(root, rows[working], gaps[working])
            binding = working[is_binding]
        broken = (gaps - rows @ step) / sizes
        broken[working] = 0
        if not len(worst := np.flatnonzero(broken > TOLERANCE)):
            return solution + step, binding
        working = np.concatenate([working, worst[np.argsort(-broken[worst])[:ADDED_AT_ONCE]]])


def _shortest_step(root: np.ndarray, rows: np.ndarray, gaps: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """In z = root @ step, the loss is the length of z, which is the least distance problem."""
    columns = linalg.solve_triangular(root, rows.T, trans="T", check_finite=False)
    dual = np.vstack([columns, gaps]) / np.linalg.norm(columns, axis=0)
    target = np.eye(len(dual))[-1]
    multipliers = optimize.nnls(dual, target, maxiter=50 * len(gaps))[0]
    residual = dual @ multipliers - target
    if residual[-1] > -1e-12:
        raise InfeasibleError(_("no cost function keeps every marginal cost above its floor"))
    return linalg.solve_triangular(root, -residual[:-1] / residual[-1], check_finite=False), multipliers > 0
