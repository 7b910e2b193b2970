"""Each chart as Plotly figures, one for every choice in its menu."""

import html
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from custo_credito.report.words import Words

Figure = dict[str, Any]
PALETTE = ("#0b5cad", "#d1791b", "#2a8f6c", "#8a4fa3", "#b8403e")
METHODS = {"published": "#8c8c8c", "public": PALETTE[0], "official": PALETTE[1], "contract": PALETTE[2]}
COMPONENTS = ("funding", "default", "administrative", "taxes_and_fgc", "margin")
PRODUCTS = ("tvm", "livre", "obrig", "cambio")
MOST_PORTFOLIOS = 60
MONTHS = {"type": "date", "tickformat": "%m/%Y", "nticks": 7}


@dataclass(frozen=True)
class Source:
    published: DuckDBPyConnection
    say: Words

    def __call__(self, sql: str, *parameters: object) -> pd.DataFrame:
        return self.published.execute(sql.replace("{language}", self.say.language), parameters).df()


def _values(column: Any) -> list[Any]:
    return [None if pd.isna(v) else f"{v:%Y-%m-%d}" if isinstance(v, pd.Timestamp) else v for v in pd.Series(column)]


def _trace(name: str, x: Any, y: Any, **style: Any) -> dict[str, Any]:
    # Plotly reads tags in names.
    return {"name": html.escape(name, quote=False), "x": _values(x), "y": _values(y), **style}


def _line(
    name: str, x: Any, y: Any, colour: str, width: float = 2, dash: str = "solid", **style: Any
) -> dict[str, Any]:
    line = {"color": colour, "width": width, "dash": dash}
    return _trace(name, x, y, mode="lines" if len(x) > 1 else "markers", line=line, **style)


def _figure(label: str, traces: list[Any], y_title: str, x_axis: dict[str, Any], **layout: Any) -> Figure:
    y_axis = {"title": {"text": y_title}, "hoverformat": ",.2f", "automargin": True}
    return {
        "label": label,
        "data": traces,
        "layout": {"xaxis": x_axis | {"automargin": True}, "yaxis": y_axis, **layout},
    }


def _every_month(rows: pd.DataFrame) -> pd.DataFrame:
    """A gap in the data must be a gap in the line."""
    return rows.set_index("reference_month").sort_index().asfreq("MS")


def icc(source: Source) -> Iterator[Figure]:
    figures = source(
        "select icc.*, name_{language} as label from icc join dim_segment using (segment) "
        "where institution = 'all' and icc_pct_aa is not null order by sort_order"
    )
    for label, segment in figures.groupby("label", sort=False):
        traces = []
        for method in (method for method in METHODS if method in set(segment["method"])):
            rows, name = _every_month(segment[segment["method"] == method]), source.say(method)
            style = (METHODS[method], 3.5 if method == "published" else 1.6)
            traces.append(_line(name, rows.index, rows["icc_pct_aa"], *style, legendgroup=method))
            spread = (f"{name}, {source.say('spread')}", rows.index, rows["spread_pp"], *style, "dot")
            traces.append(_line(*spread, legendgroup=method, showlegend=False))
        yield _figure(label, traces, source.say("a_year"), MONTHS)


def safras(source: Source) -> Iterator[Figure]:
    figures = source(
        """
        select method, year(safra_month) as year, name_{language} as cell, sum(weight * balance_brl) as balance
        from icc_by_safra
        join icc_by_modality using (reference_month, method, institution, segment, modality)
        join dim_segment using (segment)
        where institution = 'all'
            and (method, reference_month) in (select (method, max(reference_month)) from icc_by_safra group by method)
        group by all order by method desc, cell, year
        """
    )
    for method, rows in figures.groupby("method", sort=False):
        traces = [
            _trace(
                cell, part["year"], 100 * part["balance"] / rows["balance"].sum(), type="bar", marker={"color": colour}
            )
            for (cell, part), colour in zip(rows.groupby("cell"), PALETTE, strict=False)
        ]
        yield _figure(
            source.say(method),
            traces,
            "%",
            {"type": "category", "categoryorder": "category ascending"},
            barmode="stack",
        )


def decomposition(source: Source) -> Iterator[Figure]:
    figures = source(
        """
        select *, name_{language} as label, year || if(is_part_year, '*', '') as period
        from icc_decomposition join dim_segment using (segment) where institution = 'all'
        qualify count(value_pp) over (partition by year, method, segment) = 5
        order by method desc, sort_order, year
        """
    )
    for (method, label), rows in figures.groupby(["method", "label"], sort=False):
        parts = dict(list(rows.groupby("component")))
        traces = [
            _trace(
                source.say(name), parts[name]["period"], parts[name]["value_pp"], type="bar", marker={"color": colour}
            )
            for name, colour in zip(COMPONENTS, PALETTE, strict=True)
        ]
        yield _figure(
            f"{source.say(method)}: {label}", traces, source.say("points"), {"type": "category"}, barmode="relative"
        )


def tpb(source: Source) -> Iterator[Figure]:
    figures = source(
        "from tpb join tpb_percentiles using (reference_month, institution, tpb_pct_aa, is_synthetic) "
        "where institution = 'all'"
    )
    if len(figures):
        rows = _every_month(figures)
        traces = [
            _line(f"{source.say('percentiles')} {p}", rows.index, rows[f"p{p}_pct_aa"], "#9db9d8", 1, dash)
            for p, dash in ((10, "dot"), (25, "solid"), (75, "solid"), (90, "dot"))
        ]
        lines = (
            ("TPB", "tpb", PALETTE[0]),
            ("Selic", "selic", PALETTE[1]),
            ("BCB", "published_tpb", METHODS["published"]),
        )
        traces += [
            _line(n, rows.index, rows[f"{c}_pct_aa"], colour, 2.5)
            for n, c, colour in lines
            if rows[f"{c}_pct_aa"].count()
        ]
        yield _figure("TPB", traces, source.say("a_year"), MONTHS)


def prices(source: Source) -> Iterator[Figure]:
    figures = source("select year, product, 100 * median(unit_cost) as price from aumann_shapley_prices group by all")
    if len(figures):
        wide = figures.pivot(index="year", columns="product", values="price")
        traces = [
            _trace(source.say(name), wide.index, wide[name], type="bar", marker={"color": colour})
            for name, colour in zip(PRODUCTS, PALETTE, strict=False)
        ]
        yield _figure("", traces, "R$", {"type": "category"})


def losses(source: Source) -> Iterator[Figure]:
    names = source(
        "select portfolio from portfolio_risk group by 1 "
        "order by starts_with(portfolio, '3040:'), not ends_with(portfolio, ':all'), max(exposure_brl) desc, 1 limit ?",
        MOST_PORTFOLIOS,
    )
    for name in names["portfolio"]:
        risk = source("from portfolio_risk where portfolio = ? order by confidence", name).set_index("confidence")
        points = source(
            "select loss_brl / 1e6 as loss, probability from loss_distribution "
            "where portfolio = ? and cumulative_probability > 1e-5 and cumulative_probability - probability < 0.9995",
            name,
        )
        heights, edges = np.histogram(points["loss"], min(80, len(points)), weights=100 * points["probability"])
        traces = [
            _trace(
                name, (edges[1:] + edges[:-1]) / 2, heights, type="bar", marker={"color": "#9db9d8"}, showlegend=False
            )
        ]
        marks = {source.say("expected"): risk["expected_loss_brl"].iloc[0]}
        for confidence in risk.index.intersection([0.95, 0.99, 0.999]):
            marks[f"VaR {source.say.number(100 * confidence, 1)}%"] = risk.loc[confidence, "var_brl"]
        for (label, loss), colour in zip(marks.items(), PALETTE, strict=False):
            text = f"{label}: {source.say.number(loss / 1e6)}"
            traces.append(_line(text, [loss / 1e6] * 2, [0, heights.max()], colour, dash="dash"))
        axis = {"title": {"text": source.say("million")}, "hoverformat": ",.2f"}
        yield _figure(name, traces, source.say("probability"), axis, bargap=0.05, hovermode="closest")


def raroc(source: Source) -> Iterator[Figure]:
    figures = source(
        "from raroc_curve where raroc_pct is not null order by starts_with(portfolio, 'paper:'), 1, multiple"
    )
    for name, rows in list(figures.groupby("portfolio", sort=False))[:MOST_PORTFOLIOS]:
        target = rows[rows["multiple"] == 1]
        spread, earned = (source.say.number(target[column].iloc[0]) for column in ("spread_pct_aa", "raroc_pct"))
        label = f"{source.say('spread')} {spread}%, RAROC {earned}%"
        traces = [
            _line("RAROC", rows["spread_pct_aa"], rows["raroc_pct"], PALETTE[0], showlegend=False),
            _line(label, target["spread_pct_aa"], target["raroc_pct"], PALETTE[1], marker={"size": 11}),
        ]
        axis = {"title": {"text": f"Spread, {source.say('a_year')}"}, "hoverformat": ",.2f"}
        yield _figure(name, traces, "RAROC, %", axis, hovermode="closest")


CHARTS: dict[str, Callable[[Source], Iterator[Figure]]] = {
    chart.__name__: chart for chart in (icc, safras, decomposition, tpb, prices, losses, raroc)
}
