"""How a lender's loans fall behind. These charts share the menu of those in book.py."""

from collections.abc import Iterator

import pandas as pd
from plotly.colors import sample_colorscale

from custo_credito.outputs.report.book import lenders
from custo_credito.outputs.report.figures import MONTHS, PALETTE, Figure, Source, bars, every_month, figure, line

STATES = ("current", "1-30", "31-60", "61-90", "over_90")
ROLLS = f"""
    select reference_month, from_state, string_agg(distinct flags, ', ') as flags, max(quality) as quality,
        100 * sum(if(list_position(states, to_state) > list_position(states, from_state), loans, 0)) / sum(loans)
            as worse
    from roll_rates, (select {[*STATES, "written_off"]} as states)
    where institution = ? and scale = 'days_late' and from_state != 'over_90' group by all
"""
VINTAGES = """
    with ages as (
        select date_trunc('quarter', safra_month) as quarter, months_on_book, count(distinct safra_month) as safras,
            100 * sum(defaulted_loans) / sum(loans) as share, string_agg(distinct flags, ', ') as flags,
            max(quality) as quality
        from vintage_defaults where institution = ? group by all
    )
    from ages qualify safras = max(safras) over (partition by quarter) order by quarter, months_on_book
"""


def arrears(source: Source) -> Iterator[Figure]:
    say = source.say
    for months, now, shared in lenders(source):
        shares = 100 * months[["late_brl", "overdue_brl"]].div(months["exposure_brl"], axis=0)
        traces = [
            line(say("late_to_90"), months.index, shares["late_brl"], PALETTE[1]),
            line(say("state_over_90"), months.index, shares["overdue_brl"], PALETTE[4]),
        ]
        finding = say("arrears_finding", share=100 * now["overdue_brl"] / now["exposure_brl"])
        yield (
            figure("", traces, say("percent_of_exposure"), MONTHS)
            | shared
            | {"finding": finding, "lead": 1}
            | source.judged(months[-1:])
        )


def stages(source: Source) -> Iterator[Figure]:
    say = source.say
    for months, _now, shared in lenders(source):
        if len(rows := months.dropna(subset="stage_2_brl")):
            traces = [
                bars(say(f"STAGE_{n}"), rows.index, 100 * rows[f"stage_{n}_brl"] / rows["exposure_brl"], colour)
                for n, colour in ((3, PALETTE[4]), (2, PALETTE[1]))
            ]
            yield (
                figure("", traces, say("percent_of_exposure"), MONTHS, barmode="stack")
                | shared
                | source.judged(rows[-1:])
            )


def rolls(source: Source) -> Iterator[Figure]:
    say = source.say
    for _months, now, shared in lenders(source):
        if len(rows := source(ROLLS, now["institution"])):
            states = {state: every_month(part)["worse"] for state, part in rows.groupby("from_state")}
            traces = [
                line(say(f"state_{state}"), states[state].index, states[state], colour) | {"mode": "lines+markers"}
                for state, colour in zip(STATES, PALETTE, strict=True)
                if state in states
            ]
            slipped = states.get("current", pd.Series()).get(now["reference_month"])
            told = {} if slipped is None else {"finding": say("rolls_finding", share=float(slipped))}
            yield figure("", traces, say("percent_of_loans"), MONTHS) | shared | told | source.judged(rows)


def vintages(source: Source) -> Iterator[Figure]:
    say = source.say
    for _months, now, shared in lenders(source):
        if (rows := source(VINTAGES, now["institution"]))["months_on_book"].max() > 0:
            quarters = list(rows.groupby("quarter"))
            colours = sample_colorscale("Viridis", [0.85 * (1 - n / len(quarters)) for n in range(len(quarters))])
            traces = [
                line(say("quarter", n=day.quarter, year=day.year), part["months_on_book"], part["share"], colour)
                for (day, part), colour in zip(quarters, colours, strict=True)
            ]
            title = say("title_vintages", name=traces[0]["name"], share=quarters[0][1]["share"].iloc[-1])
            axis = {"title": {"text": say("months_on_book")}, "tickformat": "d"}
            yield figure("", traces, say("percent_of_loans"), axis) | shared | {"title": title} | source.judged(rows)
