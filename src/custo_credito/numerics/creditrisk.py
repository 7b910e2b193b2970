"""The CreditRisk+ loss distribution of a banded portfolio, in loss units."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft, special

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.readers.limits import limit, over

LOG_TAIL = 34
"""The grid leaves out at most e^-34 of probability on each side."""
RECURSION_POINTS = 3000
"""Up to here the recursion is quick, and exact in the far tail, where a transform leaves rounding noise."""


@dataclass(frozen=True)
class Sector:
    bands: np.ndarray
    """Loss on default, in units."""
    defaults: np.ndarray
    """Expected number of defaults in each band."""
    relative_variance: float = 0.0
    """Variance of the sector's default rate over its squared mean. Zero is the fixed rate of specific risk."""

    @property
    def mean(self) -> float:
        return float(self.defaults @ self.bands)

    @property
    def variance(self) -> float:
        return float((self.defaults * self.bands) @ self.bands) + self.relative_variance * self.mean**2

    def log_generator(self, excess: np.ndarray) -> np.ndarray:
        """ln G(z), given the sum over bands of defaults x (z^band - 1)."""
        if not self.relative_variance:
            return excess
        return -special.log1p(-self.relative_variance * excess) / self.relative_variance


@dataclass(frozen=True)
class Distribution:
    first: int
    """The loss, in units, of the first probability."""
    probabilities: np.ndarray


def distribution(sectors: Sequence[Sector]) -> Distribution:
    first, last = window(sectors)
    if last - first >= limit("LOSS_GRID"):
        raise CustoError(
            _(
                "{cause}, or use a larger loss unit",
                cause=over("LOSS_GRID", _("a loss grid of {points:,} points", points=last - first)),
            )
        )
    result = by_recursion(sectors, last) if last <= RECURSION_POINTS else by_transform(sectors, first, last)
    check_moments(sectors, result)
    return Distribution(result.first, np.maximum(result.probabilities, 0))


def window(sectors: Sequence[Sector]) -> tuple[int, int]:
    """The losses that hold all the probability, by Chernoff's bound. A large book's window starts far from zero."""
    largest = max(int(sector.bands.max()) for sector in sectors)
    deviation = np.sqrt(sum(sector.variance for sector in sectors))
    t = np.geomspace(0.01 / max(deviation, largest), max(LOG_TAIL / deviation, LOG_TAIL / largest), 80)
    t, cumulant = np.concatenate([t, -t]), np.zeros(2 * len(t))
    with np.errstate(over="ignore", invalid="ignore", divide="ignore"):
        for sector in sectors:
            # Rounding sizes up at the same expected loss keeps it a bound, and makes it cheap.
            losses = np.bincount(np.ceil(8 * np.log(sector.bands)).astype(int), sector.defaults * sector.bands)
            sizes = np.minimum(np.exp(np.flatnonzero(losses) / 8), largest)
            cumulant += sector.log_generator(np.expm1(np.outer(t, sizes)) @ (losses[losses > 0] / sizes))
    bounds = (np.where(np.isfinite(cumulant), cumulant, np.inf) + LOG_TAIL) / t
    first, last = max(0.0, bounds[t < 0].max()), bounds[t > 0].min()
    if not np.isfinite(last):
        raise CustoError(_("its tail is too heavy to bound; is some pd_sd far above its pd?"))
    return int(first), int(max(last, sum(sector.mean for sector in sectors) + 2 * largest)) + 1


def by_recursion(sectors: Sequence[Sector], last: int) -> Distribution:
    """Equation 2 of Britto and Cerri: n A(n) is the sum of e(j) A(n - j). Gamma sectors change only the e(j)."""
    losses, log_scale = np.zeros(last + 1), 0.0
    for sector in sectors:
        defaults = np.bincount(sector.bands, sector.defaults, last + 1)
        log_scale += float(sector.log_generator(-defaults.sum()))
        defaults = defaults / (1 + sector.relative_variance * defaults.sum())
        own = np.arange(last + 1) * defaults
        for n in range(2, last + 1) if sector.relative_variance else ():
            own[n] += sector.relative_variance * (defaults[1:n] @ own[n - 1 : 0 : -1])
        losses += own
    # A(0) underflows from about 708 expected defaults, so its logarithm is carried apart.
    values = np.zeros(last + 1)
    values[0] = 1
    for n in range(1, last + 1):
        values[n] = losses[n:0:-1] @ values[:n] / n
        if values[n] > 1e100:
            log_scale += np.log(values[n])
            values[: n + 1] /= values[n]
    return Distribution(0, values * np.exp(log_scale))


def by_transform(sectors: Sequence[Sector], first: int, last: int) -> Distribution:
    """Inverts G on the unit circle. The result wraps around, so the grid need only be as wide as the window."""
    size = fft.next_fast_len(last - first + 1, real=True)
    logarithm = np.zeros(size // 2 + 1, complex)
    for sector in sectors:
        spectrum = fft.rfft(np.bincount(sector.bands % size, sector.defaults, size))
        logarithm += sector.log_generator(spectrum - spectrum[0])
    return Distribution(first, np.roll(fft.irfft(np.exp(logarithm), size), -first))


def check_moments(sectors: Sequence[Sector], result: Distribution) -> None:
    mean, variance = sum(sector.mean for sector in sectors), sum(sector.variance for sector in sectors)
    gaps = np.arange(len(result.probabilities)) + (result.first - mean)
    noise = 1e-15 * len(gaps)
    errors = {
        "mass": (np.abs(result.probabilities).sum() - 1, 1e-7),
        "mean": (result.probabilities @ gaps, 1e-6 * np.sqrt(variance) + noise),
        "variance": (result.probabilities @ gaps**2 - variance, 1e-5 * variance + noise * len(gaps)),
    }
    for name, (error, tolerance) in errors.items():
        if not abs(error) <= tolerance:
            raise CustoError(
                _(
                    "its distribution's {name} is off the analytic value by {error:.3g} (in loss units)",
                    name=name,
                    error=error,
                )
            )


def without_large_defaults(sectors: Sequence[Sector], large: Sequence[float]) -> tuple[float, list[Sector]]:
    """The chance that none of the large exposures defaults, and the rest of the book given that none does.

    `large` is each sector's expected number of such defaults. Seeing none lowers a gamma sector's rate.
    """
    chance, given = 1.0, []
    for sector, defaults in zip(sectors, large, strict=True):
        chance *= float(np.exp(sector.log_generator(np.array(-defaults))))
        if len(sector.bands):
            scale = 1 + sector.relative_variance * defaults
            given.append(Sector(sector.bands, sector.defaults / scale, sector.relative_variance))
    return chance, given
