"""The simulated market: a rate cycle, the indices that follow it, and the calendar. Months are counted from 1970-01."""

from datetime import timedelta
from functools import cache

import numpy as np
from dateutil.easter import easter

FIXED_HOLIDAYS = ("01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "12-25")
Numbers = np.ndarray | int | float
TLP_FACTORS = {2018: 0.57, 2019: 0.66, 2020: 0.74, 2021: 0.83, 2022: 0.91}


def month_number(text: str) -> int:
    return int(np.datetime64(text, "M").astype(int))


def month_text(month: int) -> str:
    return str(np.datetime64(int(month), "M"))


def year_of(month: int) -> int:
    return 1970 + month // 12


@cache
def calendar(knows_november_20: bool = True) -> np.busdaycalendar:
    years = range(2000, 2080)
    days = [f"{year}-{day}" for year in years for day in FIXED_HOLIDAYS]
    days += [str(easter(year) + timedelta(offset)) for year in years for offset in (-48, -47, -2, 60)]
    days += [f"{year}-11-20" for year in years if year >= 2024 and knows_november_20]
    return np.busdaycalendar(holidays=np.array(days, dtype="datetime64[D]"))


@cache
def business_days(month: int) -> np.ndarray:
    days = np.arange(np.datetime64(int(month), "M"), np.datetime64(int(month) + 1, "M"), dtype="datetime64[D]")
    return days[np.is_busday(days, busdaycal=calendar())]


def selic(month: Numbers) -> np.ndarray:
    """% a year, in quarter points: from about 6 to 14 and back in three and a half years, with a ripple."""
    month = np.asarray(month)
    return np.round(4 * (10 + 3.6 * np.sin(2 * np.pi * (month - 617) / 42) + 0.6 * np.sin(month / 2.3))) / 4


def published_indices(month: Numbers) -> dict[str, np.ndarray]:
    """As SGS gives them: TR, IPCA, IGP-M and savings in % a month, the others in % a year."""
    policy, month = selic(month), np.asarray(month)
    trend, shock = 0.04 * (selic(month + 6) - 10), np.sin(month * month * 0.7) + 0.5 * np.sin(month * 1.1)
    tr = np.round(np.maximum(0, policy - 8.5) * 0.03, 4)
    return {
        "selic": policy,
        "cdi": np.round(policy - 0.1, 2),
        "tr": tr,
        "savings": np.round(np.where(policy > 8.5, 0.5, 70 * monthly(policy)) + tr, 4),
        "tjlp": np.round(4 + 0.2 * policy, 2),
        "tlp_real": np.round(1 + 0.4 * policy, 2),
        "ipca": np.round(0.42 + trend + 0.55 * shock, 2),
        "igpm": np.round(0.5 + 2 * trend + 1.1 * shock, 2),
    }


def annual_indices(month: Numbers) -> dict[str, np.ndarray]:
    """Each month's own figure, % a year."""
    indices = published_indices(month)
    for name in ("tr", "savings", "ipca", "igpm"):
        indices[name] = 100 * ((1 + indices[name] / 100) ** 12 - 1)
    indices["tlp"] = compound(indices["tlp_real"], indices["ipca"])
    return indices


def swap(month: Numbers, days: Numbers) -> np.ndarray:
    """The DI x Pré rate around which a month's daily curves move, % a year.

    It leans toward next year's Selic, so it is steep before a rise and inverted before a fall.
    """
    lean = 0.7 * (selic(np.asarray(month) + 12) - selic(month)) + 0.6
    return selic(month) - 0.1 + lean * (1 - np.exp(-np.asarray(days) / 500))


def expected_indices(month: Numbers, days: Numbers) -> dict[str, np.ndarray]:
    """What the market expects of each index over a term, % a year, by 3050 credit line."""
    month, rate, published = np.asarray(month), swap(month, days), published_indices(month)
    ipca = 4.5 + 0.4 * (selic(month + 6) - 10) * np.exp(-np.asarray(days) / 900)
    factor = np.interp(1970 + month // 12, list(TLP_FACTORS), list(TLP_FACTORS.values()), left=1, right=1)
    return {
        "ipca": ipca,
        "igpm": ipca + 0.5,
        "tr": 0.3 * np.maximum(0, rate - 8.5),
        "tjlp": published["tjlp"] + 0 * rate,
        "tlp": compound(factor * published["tlp_real"], ipca),
        "vc": rate - 3,
    }


def compound(first: Numbers, second: Numbers) -> np.ndarray:
    return 100 * ((1 + np.asarray(first) / 100) * (1 + np.asarray(second) / 100) - 1)


def monthly(pct_aa: Numbers) -> np.ndarray:
    """A fraction a month."""
    return (1 + np.asarray(pct_aa) / 100) ** (1 / 12) - 1
