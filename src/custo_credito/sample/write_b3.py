"""A curve for every business day, as TaxaSwap.txt."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from custo_credito.sample import market
from custo_credito.sample.loans import Simulation

LONG = (30, 360, 1080, 3600, 11_000)
TERMS = {"PRE": (1, 30, 90, 180, 360, 720, 1080, 1800, 3600, 11_000), "DP": (30, 150, 400), "LIB": (30, 150, 360)}
TERMS |= dict.fromkeys(("DIC", "DIM", "TP"), LONG)
NOVEMBER_20_KNOWN = np.datetime64("2023-12-26")


def vertices(day: np.datetime64, code: str) -> list[tuple[int, int, float]]:
    """Calendar days, business days and rate of each vertex."""
    calendar, month = market.calendar(bool(day >= NOVEMBER_20_KNOWN)), int(day.astype("datetime64[M]").astype(int))
    ends = np.busday_offset(day + np.array(TERMS[code]), 0, roll="forward", busdaycal=calendar)
    days = (ends - day).astype(int)
    swap = market.swap(month, days) + 0.08 * np.sin(day.astype(int) / 2) * (1 - np.exp(-days / 100))
    rates = np.round(
        swap if code == "PRE" else 1 + days / 3600 if code == "LIB" else _index_curve(code, month, days), 3
    )
    return list(
        zip(days.tolist(), np.busday_count(day, ends, busdaycal=calendar).tolist(), rates.tolist(), strict=True)
    )


def _index_curve(code: str, month: int, days: np.ndarray) -> np.ndarray:
    """IPCA's and IGP-M's curves are the real coupon that the swap pays over them."""
    index = _expected(month, tuple(days))[{"DIC": "ipca", "DIM": "igpm", "TP": "tr", "DP": "vc"}[code]]
    return 100 * ((100 + market.swap(month, days)) / (100 + index) - 1) if code in ("DIC", "DIM") else index


@lru_cache(maxsize=8)
def _expected(month: int, days: tuple[int, ...]) -> dict[str, np.ndarray]:
    return market.expected_indices(month, np.array(days))


def record(day: str, code: str, calendar_days: int, business_days: int, rate: float) -> str:
    return (
        f"00000100101{day.replace('-', '')}T1{code:<5}{'SINTETICO':<15}{calendar_days:05d}{business_days:05d}"
        f"{round(rate * 1e7):+015d}F{calendar_days:05d}\r\n"
    )


def daily_curves(simulation: Simulation) -> Iterator[tuple[str, bytes]]:
    for month in simulation.known_months:
        for day in market.business_days(month):
            lines = [record(str(day), code, *vertex) for code in TERMS for vertex in vertices(day, code)]
            yield f"{day}/TaxaSwap.txt", "".join(lines).encode("latin-1")
