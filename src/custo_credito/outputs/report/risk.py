"""What a book may lose, where its risk lies, and which loans pay for it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from custo_credito.language.words import Words
from custo_credito.outputs.report.figures import (
    GREY,
    MARK,
    PALE,
    PALETTE,
    Figure,
    Source,
    bars,
    figure,
    in_reais,
    line,
    ranking,
)  # fmt: skip
from custo_credito.storage.publish import count_rows

MOST_PORTFOLIOS, MOST_ROWS = 60, 10
PORTFOLIOS = """
    select portfolio, source, scope, institution, lenders.name_en as lender,
        modalities.name_{language} as modality, segment
    from portfolio_risk
    left join dim_institution as lenders using (institution)
    left join dim_modality as modalities on scope = modality_key
    group by 1, 2, 3, 4, 5, 6, 7
    order by scope != 'all', source != 'scr3040', portfolio not in (select portfolio from loan_prices),
        max(exposure_brl) desc, 1
"""
CONFIDENCE = """
    select priced.confidence from portfolio_risk as own
    join portfolio_risk as whole on own.portfolio = whole.portfolio
        or (own.institution = whole.institution and whole.scope = 'all')
    join loan_pricing as priced on whole.portfolio = priced.portfolio and own.confidence = priced.confidence
    where own.portfolio = ? order by whole.scope != 'all' limit 1
"""
FILED = "select institution, max(reference_month) from portfolio_history group by 1"
FUNNEL = """
    from exposure_funnel
    where institution in (select institution from portfolio_risk where portfolio = ? and scope = 'all')
    order by step_order
"""
PARTS = (
    "select parts.*, name_{language} as modality, segment from {} as parts left join dim_modality using (modality_key)"
)


def _portfolios(source: Source) -> Iterator[tuple[str, Figure]]:
    """Each portfolio, with what all its charts share."""
    found = source(PORTFOLIOS)
    menu = source.in_menu(MOST_PORTFOLIOS, len(found), "portfolio_risk")
    has_months = count_rows(source.published, "portfolio_history")
    months = dict(source(FILED).itertuples(index=False)) if has_months else {}
    for row in found[:MOST_PORTFOLIOS].itertuples():
        label, as_of = row.portfolio, source.say.month(months[row.institution]) if row.institution in months else ""
        if not pd.isna(row.lender):
            name = source.say(row.scope) if pd.isna(row.modality) else source.say.modality(row.modality, row.segment)
            label = f"{row.lender}: {name}"
        judged = _judged(source, "portfolio_risk", row.portfolio)
        yield row.portfolio, {"key": row.portfolio, "label": label, "as_of": as_of} | judged | menu


def _judged(source: Source, mart: str, portfolio: str) -> Figure:
    return source.judged(source(f"select distinct flags, quality from {mart} where portfolio = ?", portfolio))


def _parts(source: Source, mart: str, portfolio: str, order: str) -> tuple[pd.DataFrame, Figure]:
    """The first rows, and what to say of the rest."""
    rows = source(PARTS.replace("{}", mart) + f" where portfolio = ? order by {order} limit {MOST_ROWS}", portfolio)
    count = source(f"select count(*) from {mart} where portfolio = ?", portfolio).iloc[0, 0]
    return rows.assign(name=part_names(rows, source.say)), source.in_chart(MOST_ROWS, count, mart)


def part_names(rows: pd.DataFrame, say: Words) -> list[str]:
    return [
        row.obligor
        if pd.isna(row.modality_key)
        else f"{say(row.modality_key) if pd.isna(row.modality) else say.modality(row.modality, row.segment)}, "
        + (say(row.rating) if row.rating.startswith(("STAGE", "UNRATED")) else row.rating)
        for row in rows.itertuples()
    ]


def losses(source: Source) -> Iterator[Figure]:
    say = source.say
    for name, shared in _portfolios(source):
        risk = source("from portfolio_risk where portfolio = ? order by confidence", name).set_index("confidence")
        scale, unit = in_reais(risk["var_brl"])
        points = source(
            "select loss_brl / ? as loss, probability from loss_distribution "
            "where portfolio = ? and cumulative_probability > 1e-5 and cumulative_probability - probability < 0.9995",
            scale,
            name,
        )
        # From the least loss, which may be so large beside the range that a double has no room for the bins.
        least = points["loss"].min()
        heights, edges = np.histogram(points["loss"] - least, min(80, len(points)), weights=100 * points["probability"])
        traces = [bars(say("probability"), least + (edges[1:] + edges[:-1]) / 2, heights, PALE, showlegend=False)]
        marks = {say("expected"): risk["expected_loss_brl"].iloc[0]}
        for confidence in risk.index.intersection([0.95, 0.99, 0.999]):
            marks[f"VaR {say.number(100 * confidence, 1)}%"] = risk.loc[confidence, "var_brl"]
        for (label, loss), colour in zip(marks.items(), PALETTE, strict=False):
            traces.append(line(label, [loss / scale] * 2, [0, heights.max()], colour, dash="dash", **MARK))
        # All of a lender's portfolios are told at the confidence of its whole book's price, so that they compare.
        priced = source(CONFIDENCE, name)["confidence"]
        worst = risk.loc[priced.iloc[0]] if len(priced) else risk.iloc[-1]
        amounts = worst[["exposure_brl", "expected_loss_brl", "economic_capital_brl"]].fillna(0)
        finding = say("losses_finding", confidence=say.number(100 * worst.name, 1), **amounts.map(say.reais).to_dict())
        if 0.999 in risk.index:
            basel = risk.loc[0.999, ["economic_capital_brl", "irb_capital_brl"]].fillna(0).map(say.reais)
            finding += say("losses_basel", **basel.to_dict())
        basis = [
            f"{word}: " + ", ".join(say(f"basis_{one}") for one in worst[f"{column}_basis"].split(", "))
            for word, column in (("PD", "pd"), ("LGD", "lgd"), (say("volatility"), "volatility"))
            if not pd.isna(worst[f"{column}_basis"])
        ]
        title = say("title_losses", amount=say.reais(amounts["expected_loss_brl"]))
        axis = {"title": {"text": say(unit)}, "hoverformat": ",.2f"}
        drawn = figure(name, traces, say("probability"), axis, bargap=0.05, hovermode="closest")
        yield drawn | shared | {"title": title, "finding": finding, "basis": "; ".join(basis)}


def concentrations(source: Source) -> Iterator[Figure]:
    for name, shared in _portfolios(source):
        rows, rest = _parts(source, "risk_contributions", name, "shortfall_contribution_brl desc")
        exposure = source("select max(exposure_brl) from portfolio_risk where portfolio = ?", name).iloc[0, 0]
        if rows["expected_shortfall_brl"].max() > 0:
            series = {
                source.say("of_shortfall"): 100 * rows["shortfall_contribution_brl"] / rows["expected_shortfall_brl"],
                source.say("of_exposure"): 100 * rows["exposure_brl"] / exposure,
            }
            yield ranking(name, rows["name"], series, "%", colours=(PALETTE[0], GREY)) | shared | rest


def _price_in_words(price: pd.Series, say: Words) -> str:
    """What the book earns comes first. An earlier release's edition has neither that nor a choice of capital."""
    spread, basis = price["required_spread_pct_aa"], price.get("capital_basis", "economic")
    words = ""
    if not pd.isna(achieved := price.get("achieved_raroc_pct")):
        words = say(
            "prices_achieved", achieved=say.number(achieved, 1), target=say.number(price["target_raroc_pct"], 1)
        )
    if basis == "economic":
        capital, confidence = say.reais(price["economic_capital_brl"]), say.number(100 * price["confidence"], 1)
        words += say("prices_finding", spread=spread, capital=capital, confidence=confidence)
    else:
        capital = say.reais(price["capital_brl"])
        words += say("prices_regulatory", spread=spread, basis=say(f"capital_{basis}"), capital=capital)
    if basis != "standardised" and not pd.isna(standardised := price.get("standardised_capital_brl")):
        words += say("prices_standardised", capital=say.reais(standardised))
    return words


def loan_prices(source: Source) -> Iterator[Figure]:
    say = source.say
    for name, shared in _portfolios(source):
        rows, rest = _parts(source, "loan_prices", name, "exposure_brl desc")
        if rows.empty:
            continue
        series = {say("required"): rows["required_spread_pct_aa"]}
        whole = source("from loan_pricing where portfolio = ?", name).iloc[0]
        short, compared = source(
            "select 100 * sum(underpriced_brl) / sum(compared_brl), 100 * sum(compared_brl) / sum(exposure_brl) "
            "from loan_prices where portfolio = ?",
            name,
        ).iloc[0]
        finding = _price_in_words(whole, say)
        if not pd.isna(short):
            series[say("contracted")] = rows["contracted_spread_pct_aa"]
            finding += say("prices_short", share=say.number(short, 0), compared=say.number(compared, 0))
        basis = say(
            "prices_basis",
            target=whole["target_raroc_pct"],
            provision=whole["provision_pct"],
            kind=say(f"kind_{whole['lender_kind']}"),
            cost=say(f"basis_{whole['admin_basis']}"),
        )
        told = {"finding": finding, "basis": basis} | source.judged(pd.concat([rows, whole.to_frame().T]))
        yield ranking(name, rows["name"], series, say("a_year")) | shared | told | rest


def exposures(source: Source) -> Iterator[Figure]:
    say = source.say
    for name, shared in _portfolios(source):
        rows = source(FUNNEL, name)
        if len(rows):
            names = [say(f"step_{step}") for step in rows["step"]]
            total = rows.set_index("step")[["expected_loss_brl", "filed_provision_brl"]].fillna(0).loc["exposure"]
            amounts = {"ours": say.reais(total["expected_loss_brl"]), "filed": say.reais(total["filed_provision_brl"])}
            drawn = ranking(name, names, {say("million"): rows["amount_brl"] / 1e6}, say("million"))
            title = say("title_exposures", amount=say.reais(rows.set_index("step")["amount_brl"]["exposure"]))
            yield drawn | shared | {"title": title, "basis": say("exposures_basis", **amounts)} | source.judged(rows)


def stresses(source: Source) -> Iterator[Figure]:
    say = source.say
    for name, shared in _portfolios(source):
        rows = source("from portfolio_stress where portfolio = ? order by stress != 'none', expected_loss_brl", name)
        if len(rows):
            names = [say(f"stress_{stress}").removeprefix("stress_") for stress in rows["stress"]]
            scale, unit = in_reais(rows[["expected_loss_brl", "economic_capital_brl"]])
            series = {
                say("part_loss"): rows["expected_loss_brl"] / scale,
                say("capital"): rows["economic_capital_brl"] / scale,
            }
            basis = f"VaR {say.number(100 * rows['confidence'].iloc[0], 1)}%"
            yield ranking(name, names, series, say(unit)) | shared | {"basis": basis} | source.judged(rows)


def raroc(source: Source) -> Iterator[Figure]:
    for name, shared in _portfolios(source):
        rows = source("from raroc_curve where raroc_pct is not null and portfolio = ? order by multiple", name)
        if len(rows):
            target = rows[rows["multiple"] == 1]
            traces = [
                line("RAROC", rows["spread_pct_aa"], rows["raroc_pct"], PALETTE[0], showlegend=False),
                line(
                    source.say("required"),
                    target["spread_pct_aa"],
                    target["raroc_pct"],
                    PALETTE[1],
                    marker={"size": 11},
                    **MARK,
                ),
            ]
            told = {"title": source.say("title_raroc", spread=source.say.number(target["spread_pct_aa"].max()))}
            axis = {"title": {"text": f"Spread, {source.say('a_year')}"}, "hoverformat": ",.2f"}
            yield figure(name, traces, "RAROC, %", axis, hovermode="closest") | shared | told | source.judged(rows)
