"""Completes a chart's figures as views, which a reader can link to, read without the picture, and download."""

import html
import re
from collections.abc import Iterable
from itertools import groupby
from typing import Any

import pandas as pd

from custo_credito.language.words import Words
from custo_credito.outputs.report.figures import Figure

Menu = dict[str, Any]
"""Its `id` in an address, its `charts`, and its `choices`, each with a `view`, a `label` and their `figures`."""


def menus_of(section: str, charts: dict[str, list[Figure]], say: Words) -> list[Menu]:
    """Charts whose figures have keys, such as a bank's, share the section's menu. Each other has its own."""
    menus: dict[str, Menu] = {}
    for name, figures in charts.items():
        owner = section if "key" in figures[0] else name
        menu = menus.setdefault(owner, {"id": owner, "charts": [], "choices": {}})
        menu["charts"].append(name)
        for figure in figures:
            view = str(figure.pop("key", None) or figure.pop("view", ""))
            choice = menu["choices"].setdefault(view, {"view": view, "label": figure["label"], "figures": {}})
            choice |= {"terms": terms} if (terms := figure.pop("terms", None)) else {}
            choice["figures"][name] = _completed(figure, say)
    return [menu | {"choices": list(menu["choices"].values())} for menu in menus.values()]


def _completed(figure: Figure, say: Words) -> Figure:
    x_axis, y_axis = figure["layout"]["xaxis"], figure["layout"]["yaxis"]
    x_title, is_monthly = x_axis.get("title", {}).get("text"), x_axis.get("type") == "date"
    if "rows" in figure:
        unit, item = x_title, say("item_name")
    else:
        unit, item = y_axis["title"]["text"], x_title or say("item_month" if is_monthly else "item_year")
    figure = figure | {"unit": re.sub(r" \(.*log.*\)$", "", unit), "item": item}
    data = [trace for trace in figure["data"] if not trace.get("is_mark")]
    if is_monthly and "gaps" not in figure:
        known = {x for trace in data for x, y in zip(trace["x"], trace["y"], strict=True) if y is not None}
        months = sorted({x for trace in data for x in trace["x"] if known and min(known) <= x <= max(known)})
        figure["gaps"] = " ".join(
            say("gap" if first < last else "one_gap", first=pd.Timestamp(first), last=pd.Timestamp(last))
            for first, last in stretches(months, known)
        )
    return figure | {"title": figure.get("title") or _title(figure, data[figure.pop("lead", 0)], say)}


def stretches(periods: Iterable[Any], known: set[Any]) -> list[tuple[Any, Any]]:
    """The first and the last of each run of periods that are not known."""
    runs = (list(run) for is_known, run in groupby(periods, known.__contains__) if not is_known)
    return [(run[0], run[-1]) for run in runs]


def _title(figure: Figure, trace: dict[str, Any], say: Words) -> str:
    """For a figure without its own: its largest bar, or the last point of its leading line."""
    names, values = (figure["rows"], trace["x"]) if "rows" in figure else (trace["x"], trace["y"])
    if not (points := [point for point in zip(values, names, strict=True) if point[0] is not None]):
        return ""
    value, name = max(points, key=lambda point: point[0]) if "rows" in figure else points[-1]
    facts = {"value": say.number(value, 1 if abs(value) >= 10 else 2), "unit": figure["unit"]}
    if "rows" in figure:
        return say("title_largest", name=html.unescape(str(name)), **facts)
    when = pd.Timestamp(name) if isinstance(name, str) else name
    return say("title_latest", name=html.unescape(trace["name"]), when=when, **facts)
