"""What every chart is made of: the published marts, and Plotly traces as plain data."""

import html
from dataclasses import dataclass
from typing import Any

import pandas as pd
from duckdb import DuckDBPyConnection

from custo_credito.language import notices
from custo_credito.language.words import Words
from custo_credito.storage.publish import count_rows

Figure = dict[str, Any]
"""Plotly's data and layout, and a `label` for the menu. Its address is its `view`, or a `key` if the charts of its
section share a menu, and neither changes with the language or the edition. It may have a `title`, a `finding`, a
`basis`, an `as_of`, `tiles`, `tables`, `terms` to search by, what `judged` gives, and a sentence on what is `left_out`
of the chart or of its `menu`, or on its `gaps`."""
MARK: dict[str, Any] = {"is_mark": True}
"""For a trace that only guides the eye, and is no data."""
PALETTE = ("#0b5cad", "#d1791b", "#2a8f6c", "#8a4fa3", "#b8403e")
GREY, PALE = "#7b8491", "#9db9d8"
METHODS = {"published": GREY, "public": PALETTE[0], "official": PALETTE[1], "contract": PALETTE[2]}
COMPONENTS = ("funding", "default", "administrative", "taxes_and_fgc", "margin")
MONTHS = {"type": "date", "tickformat": "%m/%Y", "hoverformat": "%m/%Y", "nticks": 7}
CATEGORIES = {"type": "category"}


@dataclass(frozen=True)
class Source:
    published: DuckDBPyConnection
    say: Words

    def __call__(self, sql: str, *parameters: object) -> pd.DataFrame:
        return self.published.execute(sql.replace("{language}", self.say.language), parameters).df()

    def judged(self, quoted: pd.DataFrame, doubts: list[str] | None = None) -> Figure:
        """The quality of the rows that a chart quotes, with their warnings, or else `doubts`, and their notes."""
        codes = notices.codes_in(quoted["flags"])
        notes = [code for code in codes if notices.is_note(code)]
        named = self.from_memory(quoted)
        notes = [self.say(notices.message(code)) for code in notes if not (named and code == "rates_from_memory")]
        warnings = self.flags(quoted["flags"]) if doubts is None else doubts
        return {"quality": notices.worst(quoted["quality"]), "doubts": warnings, "notes": notes + named}

    def in_chart(self, shown: int, count: int, mart: str) -> Figure:
        return {"left_out": self.say("chart_has", shown=shown, count=count, mart=mart)} if count > shown else {}

    def in_menu(self, shown: int, count: int, mart: str) -> Figure:
        return {"menu": self.say("menu_has", shown=shown, count=count, mart=mart)} if count > shown else {}

    def doubts(self, mart: str, where: str = "true", *parameters: object) -> list[str]:
        """What result_warnings says of the figures that a chart shows, with the years that each warning touches."""
        if not count_rows(self.published, "result_warnings"):
            return []
        rows = self.published.execute(
            f"select warning, min(year), max(year) from result_warnings where mart = ? and ({where}) "
            "group by 1 order by 1",
            (mart, *parameters),
        ).fetchall()
        return [
            f"{'–'.join(map(str, sorted({first, last})))}: " * bool(first) + self.say(notices.message(warning))
            for warning, first, last in rows
        ]

    def named_flags(self, names: list[str], cells: pd.Series) -> list[str]:
        """The warnings of some named rows. One that is not on all of them names those that it is on."""
        named: dict[str, list[str]] = {}
        for name, flags in zip(names, cells, strict=True):
            for doubt in self.flags(pd.Series([flags])):
                named.setdefault(doubt, []).append(name)
        return [f"{'; '.join(some)}: " * (len(some) < len(names)) + doubt for doubt, some in named.items()]

    def flags(self, cells: pd.Series) -> list[str]:
        """The warnings among some rows' flags."""
        return [self.say(notices.message(code)) for code in _listed(cells) if not notices.is_note(code)]

    def from_memory(self, rows: pd.DataFrame) -> list[str]:
        rates = _listed(rows["rates_from_memory"]) if "rates_from_memory" in rows else []
        return [self.say("from_memory", rates=", ".join(dict.fromkeys(map(self.say, _stems(rates)))))] if rates else []


def _stems(rates: list[str]) -> list[str]:
    return [f"rate_{rate.partition('_')[0]}" for rate in rates]


def _listed(cells: pd.Series) -> list[str]:
    return sorted(notices.codes_in(cells))


def _values(column: Any) -> list[Any]:
    def value(cell: Any) -> Any:
        if pd.isna(cell):
            return None
        if isinstance(cell, pd.Timestamp):
            return f"{cell:%Y-%m-%d}"
        # Plotly reads tags in text.
        return html.escape(cell, quote=False) if isinstance(cell, str) else round(cell, 6)

    return [value(cell) for cell in pd.Series(column)]


def trace(name: str, x: Any, y: Any, **style: Any) -> dict[str, Any]:
    return {"name": html.escape(name, quote=False), "x": _values(x), "y": _values(y), **style}


def line(name: str, x: Any, y: Any, colour: str, width: float = 2, dash: str = "solid", **style: Any) -> dict[str, Any]:
    drawn = {"color": colour, "width": width, "dash": dash}
    return trace(name, x, y, mode="lines" if len(x) > 1 else "markers", line=drawn, **style)


def ranged(drawn: dict[str, Any], low: Any, high: Any) -> dict[str, Any]:
    """A trace with the ends of its figures' ranges, for its table and its download."""
    return drawn | {"low": _values(low), "high": _values(high)}


def bars(name: str, x: Any, y: Any, colour: str, **style: Any) -> dict[str, Any]:
    return trace(name, x, y, type="bar", marker={"color": colour}, **style)


def figure(label: str, traces: list[Any], y_title: str, x_axis: dict[str, Any], **layout: Any) -> Figure:
    y_axis = {"title": {"text": y_title}, "hoverformat": ",.2f", "automargin": True}
    return {
        "label": label,
        "data": traces,
        "layout": {"xaxis": x_axis | {"automargin": True}, "yaxis": y_axis, **layout},
    }


def ranking(label: str, names: Any, series: dict[str, Any], unit: str, **layout: Any) -> Figure:
    """Horizontal bars, the first name on top. Two rows may have one name, so they are placed by number."""
    colours = layout.pop("colours", PALETTE)
    traces = [
        bars(name, values, range(len(names)), colour, orientation="h")
        for (name, values), colour in zip(series.items(), colours, strict=False)
    ]
    result = figure(label, traces, "", {"title": {"text": unit}, "hoverformat": ",.2f"}, **layout)
    result["layout"] |= {"hovermode": "y unified", "showlegend": len(series) > 1}
    return result | {"rows": _values(names)}


def in_reais(amounts: pd.DataFrame | pd.Series) -> tuple[float, str]:
    """The scale that suits some amounts, and the key of its name."""
    largest = amounts.abs().fillna(0).to_numpy().max()
    return (1e9, "billions") if largest >= 1e9 else (1e6, "million") if largest >= 1e6 else (1e3, "thousand")


def cell(say: Words, value: Any, decimals: int = 1) -> str:
    return "–" if pd.isna(value) else say.number(value, decimals)


def digits(method: str) -> int:
    """BCB's release gives its figures to one decimal."""
    return 1 if method == "published" else 2


def every_month(rows: pd.DataFrame) -> pd.DataFrame:
    """A gap in the data must be a gap in the line."""
    return rows.set_index("reference_month").sort_index().asfreq("MS")
