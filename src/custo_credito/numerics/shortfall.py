"""Exact contributions to expected shortfall. Haaf and Tasche, "Credit portfolio measurements" (2002)."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import fft

from custo_credito.numerics.creditrisk import Distribution, Sector

WRAP = 1e-12
"""How much of a series may wrap around a damped transform."""


def tail_chances(
    losses: Distribution, sectors: Sequence[Sector], large: Sequence[float], var: int, tail_share: float
) -> Iterator[np.ndarray]:
    """For each sector and band v, the chance that the loss is in the tail given a default there: P_k(L > VaR - v).

    `large` is each sector's expected defaults outside the grid, and `tail_share` the part of the probability at the VaR
    that belongs to the tail. P_k has the sector's gamma shape raised by one, which divides the generating function by
    1 - s^2 (sum of defaults x (z^band - 1)).
    """
    length = var - losses.first + 1
    size = fft.next_fast_len(4 * length, real=True)
    damping = WRAP ** (np.arange(length) / size)
    spectrum = fft.rfft(losses.probabilities[:length] * damping, size)
    for sector, outside in zip(sectors, large, strict=True):
        near = sector.bands < length
        excess = fft.rfft(np.bincount(sector.bands[near], sector.defaults[near], length) * damping, size)
        excess -= sector.defaults.sum() + outside
        raised = fft.irfft(spectrum / (1 - sector.relative_variance * excess), size)[:length] / damping
        body = np.concatenate([[0], np.cumsum(raised) - tail_share * raised])
        yield 1 - body[np.maximum(0, length - sector.bands)]
