"""Seemingly unrelated regression for systems that are linear but for one shape parameter."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import linalg, optimize

from custo_credito.language.messages import _
from custo_credito.numerics.inequalities import Inequalities, InfeasibleError, constrain

Design = Callable[[float], np.ndarray]
"""Gives the regressors at a value of the shape parameter: observations x equations x coefficients."""
Limits = Callable[[float], Inequalities | None]
"""Gives the inequalities that the coefficients must meet at a value of the shape parameter."""
RANK_TOLERANCE = 1e-12


class EstimationError(Exception):
    """There is no estimate. The message says why."""


@dataclass(frozen=True)
class Fit:
    coefficients: np.ndarray
    shape: float
    covariance: np.ndarray
    """Of the coefficients, and then of the shape parameter if it was estimated."""
    iterations: int


def fit_system(
    y: np.ndarray,
    design: Design,
    bounds: tuple[float, float] | None = None,
    *,
    iterate: bool = True,
    max_iterations: int = 500,
    tolerance: float = 1e-9,
    clusters: np.ndarray | None = None,
    limits: Limits = lambda shape: None,
) -> Fit:
    """Feasible GLS from least squares: two-step, or iterated to maximum likelihood. Covariances divide by n.

    With `bounds`, the shape parameter is estimated within them. The coefficients are solved exactly at each
    of its values, so the search is in one dimension and needs no starting point. With `clusters`, one label for each
    observation, the covariance allows any correlation within a cluster. Every step keeps to `limits`, of which the
    covariance takes no account.
    """
    whitener, shape = np.eye(y.shape[1]), 0.0

    def solve(value: float) -> tuple[np.ndarray, np.ndarray]:
        return _solve(y, design(value), whitener, limits(value))

    if bounds:
        grid = np.geomspace(*bounds, 9)[1:-1]
        shape = min(grid, key=lambda value: np.sum(solve(value)[1] ** 2))
    previous = np.zeros_like(whitener)
    for iteration in range(max_iterations):
        if bounds:
            shape = _best_shape(lambda value: solve(value[0])[1], shape, bounds)
        coefficients = solve(shape)[0]
        if not iterate and iteration == 1:
            break
        residuals = y - design(shape) @ coefficients
        sigma = residuals.T @ residuals / len(y)
        whitener = _whitener(sigma)
        if np.abs(whitener @ (sigma - previous) @ whitener.T).max() < tolerance:
            break
        previous = sigma
    else:
        raise EstimationError(_("no convergence in {max_iterations} iterations", max_iterations=max_iterations))

    jacobian = design(shape)
    if bounds:
        if min(shape - bounds[0], bounds[1] - shape) < 1e-5:
            raise EstimationError(_("no convergence: lambda ran to the edge of {bounds}", bounds=bounds))
        slope = (design(shape + 1e-6) - design(shape - 1e-6)) @ coefficients / 2e-6
        jacobian = np.concatenate([jacobian, slope[..., None]], axis=2)
    covariance = _covariance(_stack(jacobian, whitener))
    if clusters is not None:
        scores = np.einsum("nek,ne->nk", whitener @ jacobian, (y - design(shape) @ coefficients) @ whitener.T)
        covariance = _clustered(scores @ covariance, clusters)
    return Fit(coefficients, shape, covariance, iteration)


def _clustered(influences: np.ndarray, clusters: np.ndarray) -> np.ndarray:
    """The sandwich estimator, with the usual G / (G - 1) for G clusters."""
    labels, members = np.unique(clusters, return_inverse=True)
    sums = np.zeros((len(labels), influences.shape[1]))
    np.add.at(sums, members, influences)
    return sums.T @ sums * len(labels) / max(1, len(labels) - 1)


def _best_shape(residuals: Callable[[np.ndarray], np.ndarray], start: float, bounds: tuple[float, float]) -> float:
    return float(optimize.least_squares(residuals, [start], bounds=bounds, diff_step=1e-5, max_nfev=4).x[0])


def _stack(regressors: np.ndarray, whitener: np.ndarray) -> np.ndarray:
    return (whitener @ regressors).reshape(-1, regressors.shape[2])


def _norms(matrix: np.ndarray) -> np.ndarray:
    norms = np.linalg.norm(matrix, axis=0)
    return np.where(norms > 0, norms, 1)


def _solve(
    y: np.ndarray, regressors: np.ndarray, whitener: np.ndarray, limits: Inequalities | None
) -> tuple[np.ndarray, np.ndarray]:
    matrix, target = _stack(regressors, whitener), (y @ whitener.T).ravel()
    norms = _norms(matrix)
    solution, _residues, rank, _singular = linalg.lstsq(
        matrix / norms, target, cond=RANK_TOLERANCE, lapack_driver="gelsy"
    )
    if rank < matrix.shape[1]:
        raise EstimationError(_("the system is singular: some output or price does not vary on its own"))
    if limits:
        root = linalg.qr(matrix / norms, mode="r", check_finite=False)[0][: len(norms)]
        try:
            solution = constrain(solution, root, (limits[0] / norms, limits[1]))[0]
        except InfeasibleError as error:
            raise EstimationError(*error.args) from None
    return solution / norms, target - matrix @ (solution / norms)


def whitener_of(residuals: np.ndarray) -> np.ndarray:
    """What makes the equations' residuals uncorrelated, each with a variance of one."""
    return _whitener(residuals.T @ residuals / len(residuals))


def _whitener(sigma: np.ndarray) -> np.ndarray:
    if np.linalg.cond(sigma) > 1 / RANK_TOLERANCE:
        raise EstimationError(_("the system is singular: the equations' residuals are collinear"))
    return linalg.inv(linalg.cholesky(sigma, lower=True))


def _covariance(jacobian: np.ndarray) -> np.ndarray:
    norms = _norms(jacobian)
    _left, singular, directions = linalg.svd(jacobian / norms, full_matrices=False)
    if singular[-1] < RANK_TOLERANCE * singular[0]:
        raise EstimationError(_("the system is singular: lambda is not identified"))
    root = directions.T / singular / norms[:, None]
    return root @ root.T
