"""Where the ICC is going, and how well we have told that before."""

from collections.abc import Iterator

import pandas as pd

from custo_credito.language.messages import ngettext
from custo_credito.outputs.report.figures import (
    GREY,
    MARK,
    MONTHS,
    PALETTE,
    Figure,
    Source,
    every_month,
    figure,
    line,
    ranged,
)

SEEDED_SCENARIOS = ("held", "up", "down", "focus")


def projection(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "select *, name_{language} as label from icc_projection join dim_segment using (segment) "
        "order by sort_order, not is_headline, scenario, reference_month"
    )
    for (segment, label), part in figures.groupby(["segment", "label"], sort=False):
        origin, level = part[["origin_month", "origin_icc_pct_aa"]].iloc[0]
        past = every_month(source("from icc where method = 'published' and segment = ?", segment))[:origin][-36:]
        traces = [line(say("published"), past.index, past["icc_pct_aa"], GREY, 3, yhoverformat=",.1f")]
        for number, (scenario, rows) in enumerate(part.groupby("scenario", sort=False)):
            name, colour = say(scenario) if scenario in SEEDED_SCENARIOS else scenario, PALETTE[number % len(PALETTE)]
            known = rows.dropna(subset="low_pct_aa")[: 0 if number else None]  # more bands would hide the lines
            for end in ("icc", "low", "high") if len(known) else ("icc",):
                shown = rows if end == "icc" else known
                drawn = line(name, [origin, *shown["reference_month"]], [level, *shown[f"{end}_pct_aa"]], colour)
                if end == "icc":
                    drawn = ranged(drawn, *([None, *rows[f"{end}_pct_aa"]] for end in ("low", "high")))
                else:
                    drawn |= {"name": f"{drawn['name']}, {say(end)}", "line": {"width": 0}, "showlegend": False} | MARK
                traces.append(drawn | ({"fill": "tonexty", "fillcolor": f"{colour}1c"} if end == "high" else {}))
        ends = part.drop_duplicates("scenario")
        first = part[(part["scenario"] == part["scenario"].iloc[0]) & (part["months_ahead"] <= 12)].iloc[-1]
        finding = say(
            "projection_finding", scenario=say(first["scenario"]), selic=first["selic_pct_aa"], segment=label,
            now=level, icc=first["icc_pct_aa"], month=first["reference_month"],
        )  # fmt: skip
        if not pd.isna(first["low_pct_aa"]):
            chance = f"{first['range_probability']:.0%}"
            finding += say("projection_range", chance=chance, low=first["low_pct_aa"], high=first["high_pct_aa"])
        if not pd.isna(held := first.get("range_held_share")):
            finding += " " + say(
                "note_held_on_path" if pd.isna(first["survey_date"]) else "note_held", share=f"{held:.0%}"
            )
        yield figure(label, traces, say("a_year"), MONTHS) | {
            "view": segment,
            "title": say("title_projection", icc=first["icc_pct_aa"], month=first["reference_month"]),
            "finding": finding,
            **source.judged(part, source.named_flags([say(name) for name in ends["scenario"]], ends["flags"])),
            "basis": say("selic_known", month=first["selic_month"])
            + ("" if pd.isna(day := first.get("survey_date")) else say("survey_of", day=f"{day:%d/%m/%Y}")),
        }


def outcomes(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "select *, name_{language} as label from icc_backtest join dim_segment using (segment) "
        "where months_ahead = 1 order by sort_order"
    )
    for (segment, label), part in figures.groupby(["segment", "label"], sort=False):
        rows = every_month(part)[-24:]
        traces = [
            line(say("published"), rows.index, rows["actual_pct_aa"], GREY, 3, yhoverformat=",.1f"),
            line(say("one_month_ahead"), rows.index, rows["as_made_pct_aa"], PALETTE[0], dash="dash"),
        ]
        traces[1] = ranged(traces[1], rows["as_made_low_pct_aa"], rows["as_made_high_pct_aa"])
        ours, actual = rows[["as_made_pct_aa", "actual_pct_aa"]].iloc[-1]
        title = say("title_outcomes", month=rows.index[-1], ours=say.number(ours), actual=actual)
        yield (
            figure(label, traces, say("a_year"), MONTHS) | {"view": segment, "title": title} | source.judged(rows[-1:])
        )


def record(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source("from icc_forecast_accuracy where segment = 'total' order by period, selic_path, months_ahead")
    for (period, path), rows in figures.groupby(["period", "selic_path"], sort=False):
        traces = [
            line(say(name), rows["months_ahead"], rows[column], colour, dash=dash)
            for name, column, colour, dash in (
                ("ours", "error_pp", PALETTE[0], "solid"),
                ("regression", "regression_error_pp", PALETTE[1], "dash"),
                ("no_change", "no_change_error_pp", GREY, "dot"),
            )
        ]
        label, axis = f"{say(f'record_{period}')}, {say(f'record_{path}')}", {"title": {"text": say("months_ahead")}}
        year = rows.loc[(rows["months_ahead"] - 12).abs().idxmin()]
        ahead = say(ngettext("{count} month", "{count} months", year["months_ahead"]))
        errors = {"ours": say.number(year["error_pp"]), "rival": say.number(year["regression_error_pp"])}
        told = {"view": f"{period}.{path}", "title": say("title_record", ahead=ahead, **errors)}
        yield figure(label, traces, say("mean_error"), axis) | told | source.judged(rows)
