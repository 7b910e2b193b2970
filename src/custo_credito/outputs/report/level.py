"""What credit costs, and why that moved."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from custo_credito.outputs.report.figures import (
    GREY,
    METHODS,
    MONTHS,
    PALETTE,
    Figure,
    Source,
    bars,
    digits,
    every_month,
    figure,
    line,
    ranking,
    trace,
)  # fmt: skip

MOST_ROWS = 10
BEST_METHOD = "list_position(['public', 'official', 'contract'], method)"


def new_loans(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "select *, name_{language} as label from new_loan_rates join dim_segment using (segment) order by sort_order"
    )
    for (segment, label), part in figures.groupby(["segment", "label"], sort=False):
        rows = every_month(part)[-61:]
        last, change = rows.iloc[-1], rows[["rate_pct_aa", "icc_pct_aa"]].diff().iloc[-1]
        finding = say("new_loans_finding", segment=label, month=rows.index[-1], rate=last["rate_pct_aa"])
        if not change.isna().any():
            finding += say("new_loans_change", rate=say.signed(change.iloc[0], 1), icc=say.signed(change.iloc[1], 1))
        if not last[["granted_brl", "arrears_pct"]].isna().any():
            finding += say("new_loans_volume", granted=say.reais(last["granted_brl"]), arrears=last["arrears_pct"])
        if not pd.isna(last["repricing_pp"]):
            finding += say("new_loans_repricing", points=say.signed(last["repricing_pp"], 1))
        traces = [
            line(name, rows.index, rows[column], colour, yhoverformat=",.1f")
            for name, column, colour in ((say("new_loan_rate"), "rate_pct_aa", PALETTE[0]), ("ICC", "icc_pct_aa", GREY))
            if rows[column].notna().any()
        ]
        title = say("title_new_loans", rate=last["rate_pct_aa"], month=rows.index[-1])
        told = {"view": segment, "title": title, "finding": finding}
        yield figure(label, traces, say("a_year"), MONTHS) | told | source.judged(rows[-1:])


def icc(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "select icc.*, name_{language} as label from icc join dim_segment using (segment) "
        "where institution = 'all' and icc_pct_aa is not null order by sort_order"
    )
    for (segment, label), part in figures.groupby(["segment", "label"], sort=False):
        series = {
            method: every_month(part[part["method"] == method]) for method in METHODS if method in set(part["method"])
        }
        traces = []
        for method, rows in series.items():
            shared: dict[str, Any] = {"legendgroup": method, "yhoverformat": f",.{digits(method)}f"}
            style = (METHODS[method], 4 if method == "published" else 1.6)
            traces.append(line(say(method), rows.index, rows["icc_pct_aa"], *style, **shared))
            spread = (f"{say(method)}, {say('spread')}", rows.index, rows["spread_pp"], *style, "dot")
            traces.append(line(*spread, **shared, showlegend=False))
        method = max(series, key=lambda method: series[method].index[-1])
        rates = series[method]["icc_pct_aa"]
        finding = say(
            "icc_finding", segment=label, month=rates.index[-1], icc=rates.iloc[-1], method=say(f"by_{method}")
        )
        if not pd.isna(change := rates.diff(12).iloc[-1]):
            finding += say("icc_change", change=say.signed(change, 1))
        doubts = source.doubts("icc", "institution = 'all' and subject = ?", segment)
        judged = source.judged(series[method][-1:], doubts)
        title = say("title_icc", icc=rates.iloc[-1], month=rates.index[-1])
        yield (
            figure(label, traces, say("a_year"), MONTHS)
            | {"view": segment, "title": title, "finding": finding}
            | judged
        )


def moves(source: Source) -> Iterator[Figure]:
    say = source.say
    for months in (1, 12):
        rows = source(
            f"""
            with latest as (
                select method, max(reference_month) as month from icc_change_by_modality where institution = 'all'
                group by method order by month desc, {BEST_METHOD} limit 1
            )
            select method, month, name_{{language}} as name, segment, count(distinct reference_month) as months,
                sum(rate_effect_pp) as rates, sum(mix_effect_pp) as mix, rates + mix as net,
                string_agg(distinct flags, ', ') as flags, bool_or(contains(flags, 'reclassified')) is true as is_moved
            from icc_change_by_modality join latest using (method) join dim_modality using (modality_key)
            where institution = 'all' and date_diff('month', reference_month, month) < ?
            group by all order by abs(net) desc, name
            """,
            months,
        )
        if rows.empty or rows["months"].max() < months:
            continue
        rows["name"] = list(map(say.modality, rows["name"], rows["segment"]))
        top, rest, method = rows[:MOST_ROWS], rows[MOST_ROWS:], rows["method"][0]
        series = {say(name): [*top[name], rest[name].sum()] for name in ("rates", "mix")}
        label = say(f"last_{months}")
        totals = {name: say.signed(rows[name].sum()) for name in ("rates", "mix")}
        quoted = source(
            "select distinct flags, quality from icc_change_by_modality "
            "where institution = 'all' and method = ? and date_diff('month', reference_month, ?) < ?",
            *(method, rows["month"][0], months),
        )
        drawn = ranking(label, [*top["name"], say("the_rest")], series, say("points"), barmode="relative")
        nets = [*top["net"], rest["net"].sum()]
        style = {"type": "scatter", "mode": "markers", "marker": {"color": "#111", "symbol": "diamond", "size": 9}}
        drawn["data"].append(trace(say("net"), nets, range(len(nets)), **style))
        largest = rows.sort_values("is_moved", kind="stable").iloc[0]
        yield drawn | {
            "view": months,
            "title": say("title_moves", name=largest["name"], net=say.signed(largest["net"])),
            "finding": say("moves_finding", period=label.lower(), name=largest["name"], **totals),
            "basis": f"{say(method)}, {say.month(rows['month'][0])}",
            **source.judged(quoted, source.named_flags(list(top["name"]), top["flags"])),
        }


def safras(source: Source) -> Iterator[Figure]:
    figures = source(
        """
        select method, year(safra_month) as year, sort_order, name_{language} as cell,
            sum(weight * balance_brl) as balance
        from icc_by_safra
        join icc_by_modality using (reference_month, method, institution, segment, modality)
        join dim_segment using (segment)
        where institution = 'all'
            and (method, reference_month) in (select (method, max(reference_month)) from icc_by_safra group by method)
        group by all order by method desc, sort_order, year
        """
    )
    for method, rows in figures.groupby("method", sort=False):
        traces = [
            bars(cell, part["year"], 100 * part["balance"] / rows["balance"].sum(), colour)
            for (cell, part), colour in zip(rows.groupby("cell", sort=False), PALETTE, strict=False)
        ]
        axis = {"type": "category", "categoryorder": "category ascending"}
        quoted = source(
            "select flags, quality from icc where institution = 'all' and segment = 'total' and method = ? "
            "order by reference_month desc limit 1",
            method,
        )
        drawn = figure(source.say(method), traces, source.say("of_balance"), axis, barmode="stack")
        years = rows.groupby("year")["balance"].sum()
        title = source.say("title_safras", share=100 * years.max() / years.sum(), year=years.idxmax())
        yield drawn | {"view": method, "title": title} | source.judged(quoted)
