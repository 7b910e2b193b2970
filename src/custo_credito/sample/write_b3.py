"""A curve for every business day, as TaxaSwap.txt."""

from collections.abc import Iterator

import numpy as np

from custo_credito.sample import market
from custo_credito.sample.loans import Simulation

TERMS = {"PRE": (1, 30, 90, 180, 360, 720, 1080, 1800, 3600, 7200), "DP": (30, 150, 360), "LIB": (30, 150, 360)}
NOVEMBER_20_KNOWN = np.datetime64("2023-12-26")


def vertices(day: np.datetime64, code: str) -> list[tuple[int, int, float]]:
    """Calendar days, business days and rate of each vertex."""
    calendar, month = market.calendar(bool(day >= NOVEMBER_20_KNOWN)), int(day.astype("datetime64[M]").astype(int))
    ends = np.busday_offset(day + np.array(TERMS[code]), 0, roll="forward", busdaycal=calendar)
    days = (ends - day).astype(int)
    swap = market.swap(month, days) + 0.08 * np.sin(day.astype(int) / 2) * (1 - np.exp(-days / 100))
    rates = np.round({"PRE": swap, "DP": swap - 2, "LIB": 1 + days / 3600}[code], 3)
    return list(
        zip(days.tolist(), np.busday_count(day, ends, busdaycal=calendar).tolist(), rates.tolist(), strict=True)
    )


def record(day: str, code: str, calendar_days: int, business_days: int, rate: float) -> str:
    return (
        f"00000100101{day.replace('-', '')}T1{code:<5}{'SINTETICO':<15}{calendar_days:05d}{business_days:05d}"
        f"{round(rate * 1e7):+015d}F{calendar_days:05d}\r\n"
    )


def daily_curves(simulation: Simulation) -> Iterator[tuple[str, bytes]]:
    for month in simulation.months:
        for day in market.business_days(month):
            lines = [record(str(day), code, *vertex) for code in TERMS for vertex in vertices(day, code)]
            yield f"{day}/TaxaSwap.txt", "".join(lines).encode("latin-1")
