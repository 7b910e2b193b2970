"""Flat-forward rates from the sample's vertices, on NumPy's business-day calendar."""

from bisect import bisect_left
from functools import cache

import numpy as np

from custo_credito.sample import market
from custo_credito.sample.write_b3 import vertices

cached_vertices = cache(vertices)


def rate(day, days, code="PRE"):
    points = [(0, 0, 0.0), *cached_vertices(day, code)]
    at = bisect_left(points, (days,))
    if at == len(points):
        return None
    (_, before, low), (_, after, high) = points[at - 1], points[at]
    term = int(np.busday_count(day, day + days, busdaycal=market.calendar(str(day) >= "2023-12-26")))
    first, last = (1 + low / 100) ** (before / 252), (1 + high / 100) ** (after / 252)
    factor = first * (last / first) ** ((term - before) / (after - before))
    return 100 * (factor ** (252 / term) - 1)


@cache
def month_mean(month, days, code="PRE"):
    rates = [rate(day, days, code) for day in market.business_days(month)]
    return None if None in rates else sum(rates) / len(rates)
