"""What the ICC pays for."""

from collections.abc import Iterator
from string import ascii_lowercase

import pandas as pd

from custo_credito.language.labels import column_label
from custo_credito.language.notices import QUALITIES
from custo_credito.outputs.report.figures import (
    COMPONENTS,
    GREY,
    PALETTE,
    Figure,
    Source,
    bars,
    figure,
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
    for (method, _segment, label), rows in figures.groupby(["method", "segment", "label"], sort=False):
        parts = dict(list(rows.groupby("component")))
        traces = [
            bars(say(name), parts[name]["year"], parts[name]["value_pp"], colour)
            for name, colour in zip(COMPONENTS, PALETTE, strict=True)
        ]
        whole = rows if rows["is_part_year"].all() else rows[~rows["is_part_year"]]
        last = whole[whole["year"] == whole["year"].max()].set_index("component")["value_pp"]
        latest = whole[whole["year"] == whole["year"].max()]
        finding = say("decomposition_finding", year=whole["year"].max(), segment=label, icc=last.sum(), **last)
        default, margin = (latest.set_index("component").loc[name] for name in ("default", "margin"))
        if not pd.isna(late := margin["interest_on_arrears_pp"]):
            finding += say("late_interest_finding", points=late, amount=say.reais(margin["interest_on_arrears_brl"]))
        if default.get("high_pp", 0) > default.get("low_pp", 0) + 0.05:
            finding += say("default_range", low=default["low_pp"], high=default["high_pp"])
        drawn = figure(f"{label} · {say(f'of_{method}')}", traces, say("points"), YEARS, barmode="relative")
        yield _with_marks(source, drawn, rows) | {
            "finding": finding,
            **source.judged(latest),
        }


def _with_marks(source: Source, drawn: Figure, rows: pd.DataFrame) -> Figure:
    """A letter over a year's bar for each of its warnings, and their key."""
    years = [source.flags(flags) for _, flags in rows.groupby("year")["flags"]]
    newest_first = dict.fromkeys(flag for flags in reversed(years) for flag in flags)
    letters = dict(zip(newest_first, ascii_lowercase, strict=False))
    marks = ["<br>".join(sorted(letters[flag] for flag in flags)) for flags in years]
    tops = rows["value_pp"].clip(lower=0).groupby(rows["year"]).sum()
    style = {"mode": "text", "textposition": "top center", "textfont": {"size": 9}, "hoverinfo": "skip"}
    drawn["data"].append(trace("", tops.index, tops, text=marks, showlegend=False, cliponaxis=False, **style))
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
        yield ranking(str(year), names, series, source.say("points"), colours=(PALETTE[0], GREY)) | source.judged(rows)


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
    for label, rows in figures.groupby("label", sort=False):
        parts = {name: rows[rows["component"] == name] for name in COMPONENTS}
        margins, year = parts["margin"], rows["year"].iloc[0]
        names = [say(f"product_{name}") for name in margins["product"]]
        series = {say(name): part["value_pp"] for name, part in parts.items()}
        columns = series | {say("late_interest"): margins["interest_on_arrears_pp"]}
        cells = [["–" if pd.isna(value) else say.number(value, 1) for value in values] for values in columns.values()]
        qualities = [say(QUALITIES[quality]) for quality in margins["quality"]]
        header = [column_label("product", say), *columns, column_label("quality", say)]
        table = [header, *map(list, zip(names, *cells, qualities, strict=True))]
        yield ranking(label, names, series, say("points"), barmode="relative") | {
            "basis": f"{say('of_published')}, {year}",
            "tables": [(say("products_table", segment=label, year=year), table)],
            **source.judged(rows, _doubts_by_product(source, margins)),
        }


def _doubts_by_product(source: Source, margins: pd.DataFrame) -> list[str]:
    """A warning that is not on every product names those that it is on."""
    named: dict[str, list[str]] = {}
    for product, flags in margins.groupby("product", sort=False)["flags"]:
        for doubt in source.flags(flags):
            named.setdefault(doubt, []).append(source.say(f"product_{product}"))
    return [f"{', '.join(names)}: " * (len(names) < len(margins)) + doubt for doubt, names in named.items()]


def what_if(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "select *, name_{language} as label from icc_scenarios join dim_segment using (segment) "
        "qualify rank() over (order by is_part_year, year desc) = 1 order by sort_order, change_pp"
    )
    for label, rows in figures.groupby("label", sort=False):
        names = [say(name) if is_seeded else name for name, is_seeded in rows[["what_if", "is_seeded"]].to_numpy()]
        series = {"ICC": rows["change_pp"], "Spread": rows["spread_change_pp"]}
        yield ranking(label, names, series, say("change")) | {
            "basis": f"{say('of_' + rows['method'].iloc[0])}, {rows['year'].iloc[0]}",
            **source.judged(rows),
        }
