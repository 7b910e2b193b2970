"""What a lender's own filings show: its ICC against the system's, and the prime rate."""

from collections.abc import Iterator

from custo_credito.outputs.report.figures import (
    GREY,
    METHODS,
    MONTHS,
    PALE,
    PALETTE,
    Figure,
    Source,
    every_month,
    figure,
    line,
    ranking,
)  # fmt: skip

MOST_LENDERS = 200


def own_icc(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "select icc.*, name_{language} as label from icc join dim_institution using (institution) "
        "where segment = 'total' and icc_pct_aa is not null order by reference_month desc, balance_brl desc"
    )
    system, own = figures[figures["institution"] == "all"], figures[figures["institution"] != "all"]
    basis = next((method for method in METHODS if method in set(system["method"])), "")
    lenders = list(own.groupby(["institution", "label"], sort=False))
    menu = source.in_menu(MOST_LENDERS, len(lenders), "icc")
    for (institution, label), part in lenders[:MOST_LENDERS]:
        series = {method: every_month(rows)["icc_pct_aa"] for method, rows in part.groupby("method")}
        market = every_month(system[system["method"] == basis])["icc_pct_aa"][part["reference_month"].min() :]
        traces = [line(f"{say('system')} ({say(basis)})", market.index, market, GREY, 3)]
        traces += [line(say(method), rates.index, rates, METHODS[method]) for method, rates in series.items()]
        method, rates = next(reversed(series.items()))
        month = rates.index[-1]
        finding = say("own_finding", lender=label, month=month, icc=rates[month], method=say(f"by_{method}"))
        if month in market.dropna().index:
            finding += say("own_system", icc=market[month])
        doubts = source.doubts("icc", "institution = ? and subject = 'total'", institution)
        judged = source.judged(part[(part["method"] == method) & (part["reference_month"] == month)], doubts)
        yield (
            figure(label, traces, say("a_year"), MONTHS)
            | {"view": institution, "lead": -1, "finding": finding}
            | judged
            | menu
        )


def tpb(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        "from tpb join tpb_percentiles using (reference_month, institution, tpb_pct_aa, is_synthetic) "
        "where institution = 'all'"
    )
    if len(figures):
        rows = every_month(figures)
        quartiles = ((25, PALE), (75, PALETTE[2]))
        traces = [line(f"{say('percentiles')} {p}", rows.index, rows[f"p{p}_pct_aa"], k, 1) for p, k in quartiles]
        lines = (("TPB", "tpb", PALETTE[0]), ("Selic", "selic", PALETTE[1]), ("BCB", "published_tpb", GREY))
        traces += [line(n, rows.index, rows[f"{c}_pct_aa"], k, 2.5) for n, c, k in lines if rows[f"{c}_pct_aa"].count()]
        yield figure("TPB", traces, say("a_year"), MONTHS) | {
            "lead": 2,
            "finding": say("tpb_finding", month=rows.index[-1], tpb=rows["tpb_pct_aa"].iloc[-1]),
            **source.judged(rows[-1:], source.doubts("tpb", "institution = 'all'")),
        }


def funnel(source: Source) -> Iterator[Figure]:
    rows = source(
        "from tpb_funnel where granted_brl > 0 and reference_month = (select max(reference_month) from tpb_funnel) "
        "order by step"
    )
    if len(rows):
        names, unit = [source.say(f"step_{name}") for name in rows["criterion"]], source.say("of_granted")
        yield ranking("", names, {unit: 100 * rows["granted_brl"] / rows["all_granted_brl"]}, unit) | {
            "basis": source.say.month(rows["reference_month"][0]),
            **source.judged(rows),
        }
