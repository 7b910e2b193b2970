"""From a lender's history to the rate for a new loan."""

from collections.abc import Iterator

import pandas as pd

from custo_credito.language.words import Words
from custo_credito.outputs.quote import PARTS
from custo_credito.outputs.quote_trace import schedule_cells, trace_cells
from custo_credito.outputs.report.figures import (
    GREY,
    PALE,
    PALETTE,
    Figure,
    Source,
    bars,
    figure,
    line,
    ranged,
    ranking,
)
from custo_credito.storage.publish import count_rows, rows_of

MOST_QUOTES = 50


def scale(source: Source) -> Iterator[Figure]:
    rows = source("from estimated_scale order by pd")
    if len(rows):
        drawn = ranking("", list(map(source.say, rows["rating"])), {"PD": 100 * rows["pd"]}, "PD, %", colours=[PALE])
        drawn["data"][0] = ranged(drawn["data"][0], 100 * rows["pd_low"], 100 * rows["pd_high"])
        drawn["data"][0]["error_x"] = {"color": PALETTE[0]}
        yield drawn | source.judged(rows)


def backtest(source: Source) -> Iterator[Figure]:
    say, rows = source.say, source("from risk_backtest where percentile is not null order by year")
    if len(rows):
        traces = [
            bars(say("defaults"), rows["year"], rows["actual_defaults"].astype(float), PALE),
            line(say("foretold"), rows["year"], rows["expected_defaults"], GREY),
            line("95%", rows["year"], rows["defaults_at_95"].astype(float), PALETTE[1], dash="dot"),
            line("99%", rows["year"], rows["defaults_at_99"].astype(float), PALETTE[4], dash="dash"),
        ]
        finding = say("backtest_finding", breaches=int((rows["flags"] == "above_99").sum()), count=len(rows))
        yield figure("", traces, say("defaults"), {"tickformat": "d"}) | {"finding": finding} | source.judged(rows)


def quote(source: Source) -> Iterator[Figure]:
    say = source.say
    priced = "from loan_quotes where rate_pct_am is not null and cet_pct_aa is not null"
    rows = source(f"{priced} order by amount_brl desc, quote limit {MOST_QUOTES}")
    menu = source.in_menu(len(rows), source("select count(*) from loan_quotes").iloc[0, 0], "loan_quotes")
    for place, row in rows.iterrows():
        names, values = [say(f"part_{part}") for part in PARTS], [row[f"{part}_pct_am"] for part in PARTS]
        finding = say("quote_finding", name=row["quote"], rate=say.number(row["rate_pct_am"]), cet=row["cet_pct_aa"])
        if not pd.isna(row.get("offered_rate_pct_am")):
            offer = {name: say.number(row[name]) for name in ("rate_pct_am", "offered_rate_pct_am", "surplus_brl")}
            finding = say("quote_offer", name=row["quote"], cet=row["cet_pct_aa"], **offer)
        if not pd.isna(row.get("index")):
            finding += say("quote_index", share=say.number(row["index_pct"], 0))
        if not pd.isna(row.get("later_rate_pct_am")):
            later = {"year": str(row["later_law_date"].year), "rate": say.number(row["later_rate_pct_am"])}
            finding += say("quote_later", **later)
        if not pd.isna(row.get("ceiling_pct_am")):
            finding += say("quote_ceiling", ceiling=say.number(row["ceiling_pct_am"]))
        yield ranking(row["quote"], names, {say("a_month"): values}, say("a_month")) | {
            "view": row["quote"],
            "finding": finding,
            "tiles": _tiles(row, say),
            "tables": _tables(source, row["quote"]),
            **menu,
            **source.judged(rows.loc[[place]]),
        }


def _tiles(row: pd.Series, say: Words) -> list[list[str]]:
    tiles = {
        "quote_amount": f"R$ {say.number(row['amount_brl'])}",
        "quote_term": str(row["term_months"]),
        "quote_pd": f"{say.number(100 * row['pd'])}%",
        "quote_instalment": f"R$ {say.number(row['first_instalment_brl'])}",
    }
    if not (pd.isna(row.get("offered_rate_pct_am")) or pd.isna(row["achieved_raroc_pct"])):
        tiles["quote_raroc"] = " / ".join(
            f"{say.number(row[f'{name}_raroc_pct'], 1)}%" for name in ("achieved", "target")
        )
    return [[say(name), value] for name, value in tiles.items()]


def _tables(source: Source, quote: str) -> list[tuple[str, list[list[str]]]]:
    """An edition of an earlier release has neither."""
    if not count_rows(source.published, "quote_traces"):
        return []
    trace = rows_of(source.published, "from quote_traces where quote = ? order by item_order", quote)
    months = rows_of(source.published, "from quote_schedules where quote = ? order by month_number", quote)
    say = source.say
    return [(say("quote_trace"), trace_cells(trace, say)), (say("quote_schedule"), schedule_cells(months, say))]
