"""A risk committee's view of a lender's book: what it earns, what changed since its last filing, and why."""

from collections.abc import Iterator

import pandas as pd

from custo_credito.outputs.report.figures import (
    GREY,
    MONTHS,
    PALETTE,
    Figure,
    Source,
    every_month,
    figure,
    in_reais,
    line,
    ranking,
)  # fmt: skip
from custo_credito.outputs.report.risk import part_names

MOST_LENDERS, MOST_SHORT = 50, 15
LENDERS = """
    select institution, name_{language} as label from portfolio_history join dim_institution using (institution)
    group by all order by arg_max(exposure_brl, reference_month) desc, institution
"""
SHORT = """
    select prices.*, name_{language} as modality, segment
    from loan_prices as prices left join dim_modality using (modality_key)
    where portfolio = ? order by surplus_brl, modality_key, rating
"""


def lenders(source: Source) -> Iterator[tuple[pd.DataFrame, pd.Series, Figure]]:
    """Each lender's months, its latest, and what all its charts share."""
    found = source(LENDERS)
    menu = source.in_menu(MOST_LENDERS, len(found), "portfolio_history")
    for institution, label in found[:MOST_LENDERS].itertuples(index=False):
        months = source("from portfolio_history where institution = ? order by reference_month", institution)
        as_of = source.say.month(months["reference_month"].iloc[-1])
        yield every_month(months), months.iloc[-1], {"key": institution, "label": label, "as_of": as_of} | menu


def _percent(source: Source, share: float) -> str:
    return f"{source.say.number(100 * share, 1)}%"


def book_losses(source: Source) -> Iterator[Figure]:
    say = source.say
    for months, now, shared in lenders(source):
        capital = say("capital_at", confidence=_percent(source, now["confidence"]))
        names = {"expected_loss_brl": say("expected"), "filed_provision_brl": say("provisions")}
        names["economic_capital_brl"] = capital
        scale, unit = in_reais(months[list(names)])
        traces = [
            line(name, months.index, months[column] / scale, colour)
            for (column, name), colour in zip(names.items(), (PALETTE[0], GREY, PALETTE[1]), strict=True)
        ]
        tiles = {say("step_exposure"): "exposure_brl"} | {name: column for column, name in names.items()}
        told = {
            "finding": say("book_finding", lender=shared["label"], month=now["reference_month"]),
            "tiles": [[name, say.reais(now[column])] for name, column in tiles.items() if not pd.isna(now[column])],
        }
        yield figure("", traces, say(unit), MONTHS) | shared | told | source.judged(months[-1:])


def book_return(source: Source) -> Iterator[Figure]:
    say = source.say
    for months, now, shared in lenders(source):
        traces = [
            line(say("achieved"), months.index, months["achieved_raroc_pct"], PALETTE[0]),
            line(say("target"), months.index, months["target_raroc_pct"], GREY, dash="dash"),
        ]
        finding, target = say("return_unknown"), say.number(now["target_raroc_pct"], 1)
        if not pd.isna(now["achieved_raroc_pct"]):
            finding = say("prices_achieved", achieved=say.number(now["achieved_raroc_pct"], 1), target=target)
            basis = say(f"capital_{now['capital_basis']}")
            finding += say("return_on", basis=basis, capital=say.reais(now["capital_brl"]))
            if now["capital_basis"] != "standardised" and not pd.isna(now["standardised_capital_brl"]):
                finding += say("prices_standardised", capital=say.reais(now["standardised_capital_brl"]))
        told = {"finding": finding} | source.judged(months[-1:])
        yield figure("", traces, "RAROC, %", MONTHS) | shared | told


def _bridge(source: Source, now: pd.Series) -> tuple[pd.DataFrame, pd.DataFrame, list[str]]:
    rows = source(
        "from portfolio_bridge where portfolio = ? and reference_month = ? order by cause_order",
        *(now["portfolio"], now["reference_month"]),
    )
    amounts = rows.pivot(index="cause", columns="measure", values="amount_brl").loc[rows["cause"].unique()]
    amounts = pd.concat([amounts, amounts.sum().to_frame("total").T])
    return rows, amounts, [source.say(f"cause_{cause}") for cause in amounts.index]


def _signed(source: Source, reais: float) -> str:
    return ("+" if reais >= 0 else "−") + source.say.reais(abs(reais))


def exposure_bridge(source: Source) -> Iterator[Figure]:
    say = source.say
    for _months, now, shared in lenders(source):
        rows, amounts, names = _bridge(source, now)
        if len(rows):
            scale, unit = in_reais(amounts["exposure"])
            changes = {name: _signed(source, amounts[name]["total"]) for name in ("exposure", "expected_loss")}
            drawn = ranking("", names, {say("step_exposure"): amounts["exposure"] / scale}, say(unit))
            finding = say("bridge_finding", month=rows["previous_month"][0], **changes)
            title = say("title_bridge", name=say("step_exposure"), amount=changes["exposure"])
            yield (
                drawn
                | shared
                | {"title": title, "finding": finding}
                | source.judged(rows[rows["measure"] == "exposure"])
            )


def risk_bridge(source: Source) -> Iterator[Figure]:
    say = source.say
    for _months, now, shared in lenders(source):
        rows, amounts, names = _bridge(source, now)
        if len(rows):
            scale, unit = in_reais(amounts[["expected_loss", "capital"]])
            confidence, cause = _percent(source, now["confidence"]), amounts["capital"][:-1].abs().idxmax()
            series = {say("expected"): amounts["expected_loss"] / scale}
            series[say("capital_at", confidence=confidence)] = amounts["capital"] / scale
            finding = say(
                "capital_finding",
                confidence=confidence,
                change=_signed(source, amounts["capital"]["total"]),
                cause=say(f"cause_{cause}").lower(),
                part=_signed(source, amounts["capital"][cause]),
            )
            title = say("title_bridge", name=say("capital"), amount=_signed(source, amounts["capital"]["total"]))
            yield (
                ranking("", names, series, say(unit))
                | shared
                | {"title": title, "finding": finding}
                | source.judged(rows)
            )


def borrowers(source: Source) -> Iterator[Figure]:
    say = source.say
    for _months, now, shared in lenders(source):
        rows = source(
            "from largest_borrowers where portfolio = ? and reference_month = ? order by borrower_rank",
            *(now["portfolio"], now["reference_month"]),
        )
        names = [say("nth_group" if row.is_group else "nth_borrower", n=row.borrower_rank) for row in rows.itertuples()]
        series = {say("of_exposure"): 100 * rows["exposure_share"], say("of_capital"): 100 * rows["risk_share"]}
        finding = say("borrowers_finding", share=_percent(source, now["top10_share"]))
        if rows["change_brl"].max() > 0:
            row = rows.loc[rows["change_brl"].idxmax()]
            facts = {"change": _signed(source, row["change_brl"]), "share": _percent(source, row["risk_share"])}
            finding += say("borrowers_rise", name=names[row.name].lower(), **facts)
        drawn = ranking("", names, series, "%", colours=(GREY, PALETTE[0]))
        yield drawn | shared | {"finding": finding} | source.judged(rows)


def shortfalls(source: Source) -> Iterator[Figure]:
    say = source.say
    for _months, now, shared in lenders(source):
        rows = source(SHORT, now["portfolio"])
        short, unknown = rows[rows["surplus_brl"] < 0], rows[rows["surplus_brl"].isna()]
        if short.empty:
            continue
        names, amounts = part_names(short[:MOST_SHORT], say), list(-short["surplus_brl"][:MOST_SHORT])
        if rest := len(short) - len(names):
            names.append(say("other_rows", count=rest))
            amounts.append(-short["surplus_brl"][MOST_SHORT:].sum())
        scale, unit = in_reais(pd.Series(amounts))
        drawn = ranking("", names, {say("short_by"): pd.Series(amounts) / scale}, say(unit), colours=PALETTE[4:])
        told = {"finding": say("shortfalls_finding", short=len(short), count=len(rows), amount=say.reais(sum(amounts)))}
        if len(unknown):
            told["left_out"] = say("not_compared", amount=say.reais(unknown["exposure_brl"].sum()))
        yield drawn | shared | told | source.judged(short)
