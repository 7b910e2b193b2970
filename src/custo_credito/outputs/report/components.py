"""What the ICC pays for."""

import re
from collections.abc import Iterator
from string import ascii_lowercase

import pandas as pd

from custo_credito.language.labels import column_label
from custo_credito.language.notices import QUALITIES
from custo_credito.language.words import TEXTS
from custo_credito.outputs.report.figures import (
    COMPONENTS,
    GREY,
    MARK,
    PALETTE,
    Figure,
    Source,
    bars,
    cell,
    figure,
    ranged,
    ranking,
    trace,
)  # fmt: skip

BEST_METHOD = "list_position(['published', 'public', 'official', 'contract'], method)"
YEARS = {"type": "linear", "dtick": 1, "tickformat": "d", "tickfont": {"size": 10}}


def decomposition(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        f"""
        select *, name_{{language}} as label
        from icc_decomposition join dim_segment using (segment) where institution = 'all'
        qualify count(value_pp) over (partition by year, method, segment) = 5
        order by {BEST_METHOD}, sort_order, year
        """
    )
    for (method, segment, label), rows in figures.groupby(["method", "segment", "label"], sort=False):
        parts = dict(list(rows.groupby("component")))
        traces = [
            _with_range(bars(say(name), parts[name]["year"], parts[name]["value_pp"], colour), parts[name])
            for name, colour in zip(COMPONENTS, PALETTE, strict=True)
        ]
        whole = rows if rows["is_part_year"].all() else rows[~rows["is_part_year"]]
        last = whole[whole["year"] == whole["year"].max()].set_index("component")["value_pp"]
        latest = whole[whole["year"] == whole["year"].max()]
        year = whole["year"].max()
        finding = say("decomposition_finding", year=year, segment=label, icc=last.sum(), **last)
        default, margin = (latest.set_index("component").loc[name] for name in ("default", "margin"))
        if not pd.isna(late := margin["interest_on_arrears_pp"]):
            finding += say("late_interest_finding", points=late, amount=say.reais(margin["interest_on_arrears_brl"]))
        if default.get("high_pp", 0) > default.get("low_pp", 0) + 0.05:
            finding += say("default_range", low=default["low_pp"], high=default["high_pp"])
        drawn = figure(f"{label} · {say(f'of_{method}')}", traces, say("points"), YEARS, barmode="relative")
        yield _with_marks(source, drawn, rows) | {
            "view": f"{method}.{segment}",
            "title": say("title_decomposition", name=say(last.idxmax()), year=year, value=last.max(), icc=last.sum()),
            "finding": finding,
            "tables": [(say("components_table", segment=label, year=year), _bases(source, latest))],
            **source.judged(latest),
        }


def _with_range(drawn: Figure, rows: pd.DataFrame) -> Figure:
    """The first release gave none."""
    return ranged(drawn, rows["low_pp"], rows["high_pp"]) if "low_pp" in rows else drawn


def _bases(source: Source, rows: pd.DataFrame) -> list[list[str]]:
    """Each component with its range, and where it comes from in plain words."""
    say, table = source.say, list[list[str]]()
    for name, row in rows.set_index("component").loc[list(COMPONENTS)].iterrows():
        low, high = cell(say, row.get("low_pp"), 2), cell(say, row.get("high_pp"), 2)
        tokens = ["residual"] if name == "margin" else re.findall(r"\w+\b(?!:)", row["basis"])
        basis = dict.fromkeys(say(key) for token in tokens if (key := f"cost_basis_{token}") in TEXTS)
        span = "–" if low == high else say("from_to", low=low, high=high)
        table.append([say(name), cell(say, row["value_pp"], 2), span, "; ".join(basis)])
    return [[column_label("component", say), say("points"), say("range"), say("basis")], *table]


def _with_marks(source: Source, drawn: Figure, rows: pd.DataFrame) -> Figure:
    """A letter over a year's bar for each of its warnings, and their key."""
    years = [source.flags(flags) for _, flags in rows.groupby("year")["flags"]]
    newest_first = dict.fromkeys(flag for flags in reversed(years) for flag in flags)
    letters = dict(zip(newest_first, ascii_lowercase, strict=False))
    marks = ["<br>".join(sorted(letters[flag] for flag in flags)) for flags in years]
    tops = rows["value_pp"].clip(lower=0).groupby(rows["year"]).sum()
    style = {"mode": "text", "textposition": "top center", "textfont": {"size": 9}, "hoverinfo": "skip"}
    drawn["data"].append(trace("", tops.index, tops, text=marks, showlegend=False, cliponaxis=False, **style, **MARK))
    drawn["layout"]["yaxis"]["range"] = [min(0, 1.1 * rows["value_pp"].min()), 1.25 * tops.max()]
    return drawn | {"marks": " ".join(f"{letter}: {flag}" for flag, letter in letters.items())}


def comparison(source: Source) -> Iterator[Figure]:
    figures = source(
        f"""
        from icc_decomposition_comparison where institution = 'all'
        qualify count(value_pp) over (partition by year, method) = 5
        order by year desc, {BEST_METHOD}
        """
    )
    for year, part in figures.groupby("year", sort=False):
        rows = part[part["method"] == part["method"].iloc[0]].set_index("component").loc[list(COMPONENTS)]
        series = {source.say("ours"): rows["value_pp"], "BCB": rows["published_pp"]}
        names = [source.say(name) for name in COMPONENTS]
        gap = source.say.number((rows["value_pp"] - rows["published_pp"]).abs().max())
        told = {"view": year, "title": source.say("title_comparison", year=year, gap=gap)} | source.judged(rows)
        yield ranking(str(year), names, series, source.say("points"), colours=(PALETTE[0], GREY)) | told


def products(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        """
        select *, name_{language} as label from icc_decomposition_by_product join dim_segment using (segment)
        where year in (select year from icc_decomposition_by_product where component = 'margin' and isfinite(value_pp))
        qualify rank() over (order by is_part_year, year desc) = 1
        order by segment != 'free_pf', sort_order, mean_balance_brl desc
        """
    )
    for (segment, label), rows in figures.groupby(["segment", "label"], sort=False):
        parts = {name: rows[rows["component"] == name] for name in COMPONENTS}
        margins, year = parts["margin"], rows["year"].iloc[0]
        names = [say(f"product_{name}") for name in margins["product"]]
        series = {say(name): part["value_pp"] for name, part in parts.items()}
        columns = series | {say("late_interest"): margins["interest_on_arrears_pp"]}
        cells = [[cell(say, value) for value in values] for values in columns.values()]
        qualities = [say(QUALITIES[quality]) for quality in margins["quality"]]
        header = [column_label("product", say), *columns, column_label("quality", say)]
        table = [header, *map(list, zip(names, *cells, qualities, strict=True))]
        drawn, defaults = ranking(label, names, series, say("points"), barmode="relative"), parts["default"]["value_pp"]
        drawn["data"] = list(map(_with_range, drawn["data"], parts.values()))
        yield drawn | {
            "view": segment,
            "title": say("title_products", name=names[defaults.argmax()], value=defaults.max()),
            "basis": f"{say('of_published')}, {year}",
            "tables": [(say("products_table", segment=label, year=year), table)],
            **source.judged(rows, source.named_flags(names, margins["flags"])),
        }


def what_if(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "select *, name_{language} as label from icc_scenarios join dim_segment using (segment) "
        "qualify rank() over (order by is_part_year, year desc) = 1 order by sort_order, change_pp"
    )
    for (segment, label), rows in figures.groupby(["segment", "label"], sort=False):
        names = [say(name) if is_seeded else name for name, is_seeded in rows[["what_if", "is_seeded"]].to_numpy()]
        series = {"ICC": rows["change_pp"], "Spread": rows["spread_change_pp"]}
        drawn, largest = ranking(label, names, series, say("change")), rows["change_pp"].fillna(0).abs().argmax()
        drawn["data"][0] = _with_range(drawn["data"][0], rows)
        change = say.signed(rows["change_pp"].fillna(0).iloc[largest])
        yield drawn | {
            "view": segment,
            "title": say("title_what_if", name=names[largest], change=change),
            "basis": f"{say('of_' + rows['method'].iloc[0])}, {rows['year'].iloc[0]}",
            **source.judged(rows, source.named_flags(names, rows["flags"])),
        }
