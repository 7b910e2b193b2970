"""From a lender's history to the rate for a new loan."""

from collections.abc import Iterator

import pandas as pd

from custo_credito.outputs.quote import PARTS
from custo_credito.outputs.report.figures import GREY, PALE, PALETTE, Figure, Source, bars, figure, line, ranking

MOST_QUOTES = 50


def scale(source: Source) -> Iterator[Figure]:
    rows = source("from estimated_scale order by pd")
    if len(rows):
        drawn = ranking("", list(map(source.say, rows["rating"])), {"PD": 100 * rows["pd"]}, "PD, %", colours=[PALE])
        reach = {
            "array": list(100 * (rows["pd_high"] - rows["pd"])),
            "arrayminus": list(100 * (rows["pd"] - rows["pd_low"])),
        }
        drawn["data"][0]["error_x"] = reach | {"type": "data", "color": PALETTE[0]}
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
    rows = source(f"from loan_quotes where cet_pct_aa is not null order by amount_brl desc, quote limit {MOST_QUOTES}")
    menu = source.in_menu(len(rows), source("select count(*) from loan_quotes").iloc[0, 0], "loan_quotes")
    for place, row in rows.iterrows():
        names, values = [say(f"part_{part}") for part in PARTS], [row[f"{part}_pct_am"] for part in PARTS]
        finding = say("quote_finding", name=row["quote"], rate=say.number(row["rate_pct_am"]), cet=row["cet_pct_aa"])
        if not pd.isna(row.get("later_rate_pct_am")):
            later = {"year": str(row["later_law_date"].year), "rate": say.number(row["later_rate_pct_am"])}
            finding += say("quote_later", **later)
        if not pd.isna(row.get("ceiling_pct_am")):
            finding += say("quote_ceiling", ceiling=say.number(row["ceiling_pct_am"]))
        yield ranking(row["quote"], names, {say("a_month"): values}, say("a_month")) | {
            "finding": finding,
            **menu,
            **source.judged(rows.loc[[place]]),
        }
