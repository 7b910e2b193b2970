"""How banks compare. A bank's rates and its costs share a menu, by the code under which the bank continues."""

from collections.abc import Iterator

import pandas as pd

from custo_credito.outputs.report.figures import (
    COMPONENTS,
    GREY,
    MONTHS,
    PALETTE,
    Figure,
    Source,
    bars,
    figure,
    line,
    ranged,
    ranking,
)  # fmt: skip
from custo_credito.outputs.report.views import stretches

PRODUCTS = ("tvm", "livre", "obrig", "cambio")
MOST_BANKS = 150
BANKS = f"""
    with sizes as (
        select latest_bank, arg_max(everyday_name, (year, mean_balance_brl)) as name,
            arg_max(mean_balance_brl, (year, mean_balance_brl)) as size
        from bank_credit_cost join dim_bank using (bank) group by 1 order by size desc limit {MOST_BANKS}
    ), rated as (
        select latest_bank, min(everyday_name), -1 from bank_rates join dim_bank using (bank) group by 1
        union all
        select institution, min(name_en), -1 from bank_rates join dim_institution using (institution)
        where bank is null group by 1
    )
    select latest_bank as key, arg_max(name, size) as label from (from sizes union all from rated)
    group by 1 order by max(size) desc, label
"""
TERMS = """
    with names as (
        select latest_bank, unnest(string_split(concat_ws('|', search_names, member_names), '|')) as name from dim_bank
        union select latest_bank, name_en
        from bank_rates join dim_bank using (bank) join dim_institution using (institution)
    )
    select latest_bank, list(name order by name) from names group by 1
"""
RATES = """
    select coalesce(latest_bank, institution) as key, bank_rates.*, modalities.segment,
        modalities.name_{language} as modality, lenders.name_en as lender
    from bank_rates left join dim_bank using (bank) join dim_modality as modalities using (modality_key)
    join dim_institution as lenders using (institution)
    qualify reference_month = arg_max(reference_month, (windows > 1, reference_month)) over (partition by key)
    order by market_rate_pct_aa desc, loans_brl desc
"""
COSTS = """
    with whole as (
        from bank_credit_cost join dim_bank using (bank, is_synthetic)
        qualify count(value_pp) over (partition by bank, year) = 5
    ), peers as (
        select *, value_pp * mean_balance_brl as amount, coalesce(lender_group, lender_kind, 'bank') as peers,
            (sum(amount) over alike - amount)
            / nullif(sum(mean_balance_brl) over alike - mean_balance_brl, 0) as peers_pp
        from whole
        window alike as (partition by year, component, coalesce(lender_group, lender_kind, 'bank'))
    )
    from peers qualify rank() over (
        partition by latest_bank order by contains(coalesce(flags, ''), 'part_year'), year desc, mean_balance_brl desc
    ) = 1
"""

ICCS = """
    select latest_bank, everyday_name as name, bank_icc.* from bank_icc join dim_bank using (bank)
    where icc_pct_aa is not null
    qualify row_number() over (partition by latest_bank, product, reference_month order by balance_brl desc) = 1
    order by reference_month, balance_brl desc
"""
LOANS = ("payroll", "vehicles", "personal", "housing", "working_capital", "receivables", "company_overdraft")
COLOURS = dict(zip(LOANS, (*PALETTE, "#1b9aaa", "#6b5b2a"), strict=True))
MOST_RANKED = 20
LOG_TICKS = [3, 10, 20, 30, 50, 100, 300, 1000]
LOG_AXIS = {"type": "log", "tickvals": LOG_TICKS, "ticktext": list(map(str, LOG_TICKS))}


def _with_whiskers(drawn: Figure, rows: pd.DataFrame, **style: object) -> Figure:
    return ranged(drawn, rows["low_pct_aa"], rows["high_pct_aa"]) | {"error_x": {"color": "#222"} | style}


def banks_in_menu(source: Source) -> Iterator[tuple[str, str, Figure]]:
    """Each bank's code and name, and what all its charts share."""
    terms = dict(source(TERMS).itertuples(index=False))
    for key, label in source(BANKS).itertuples(index=False):
        yield key, label, {"key": key, "terms": list(terms.get(key, [label]))}


def _gaps(source: Source, quarters: pd.Series, with_any: set[pd.Timestamp]) -> str:
    """Why the lines break: no bank has those quarters, or this one lacks them."""
    span, own = pd.date_range(quarters.min(), quarters.max(), freq="QS-MAR"), set(quarters)
    gaps = [(gap, "bank_gap") for gap in stretches(span, with_any)]
    gaps += [(gap, "bank_own_gap") for gap in stretches(span, own | (set(span) - with_any))]
    return " ".join(source.say(key, first=first, last=last) for (first, last), key in sorted(gaps))


def bank_icc(source: Source) -> Iterator[Figure]:
    """Quarters without a figure are gaps in the lines, on an axis of true time."""
    say, iccs = source.say, source(ICCS)
    banks, with_any = dict(list(iccs.groupby("latest_bank"))), set(iccs["reference_month"])
    for key, label, shared in banks_in_menu(source):
        if (part := banks.get(key)) is None:
            continue
        traces = []
        for product, rows in part.groupby("product", sort=False):
            name, colour = say(f"product_{product}"), COLOURS[product]
            rows = rows.set_index("reference_month").asfreq("QS-MAR")
            own = ranged(line(name, rows.index, rows["icc_pct_aa"], colour), rows["low_pct_aa"], rows["high_pct_aa"])
            traces.append(own | {"mode": "lines+markers", "marker": {"size": 5}})
            market = f"{name}, {say('market').lower()}"
            traces.append(line(market, rows.index, rows["market_icc_pct_aa"], colour, 1, "dot", showlegend=False))
        latest = part[part["reference_month"] == part["reference_month"].max()]
        top = latest.iloc[0]
        facts = {"month": top.reference_month, "icc": top.icc_pct_aa, "market": top.market_icc_pct_aa}
        doubts = [
            f"{say(f'product_{product}')}: {doubt}"
            for product, rows in latest.groupby("product", sort=False)
            for doubt in source.flags(rows["flags"])
        ]
        result = figure(label, traces, say("log_rate"), MONTHS)
        result["layout"]["yaxis"] |= LOG_AXIS
        yield (
            result
            | shared
            | {
                "title": say("title_bank_icc", product=say(f"product_{top['product']}"), **facts),
                "gaps": _gaps(source, part["reference_month"], with_any),
                "finding": say(
                    "bank_icc_finding", bank=label, product=say(f"product_{top['product']}").lower(), **facts
                ),
                **source.judged(latest[:1], doubts),
            }
        )


def bank_ranking(source: Source) -> Iterator[Figure]:
    """Banks stand in order of size, since most ranges meet and an order of price would be made up."""
    say, rows = source.say, source(ICCS)
    rows = rows[rows["reference_month"] == rows["reference_month"].max()]
    for product in filter(set(rows["product"]).__contains__, LOANS):
        part = rows[rows["product"] == product].head(MOST_RANKED)
        nation = {"name": say("market"), "icc_pct_aa": part["market_icc_pct_aa"].iloc[0]}
        ranked = pd.concat([pd.DataFrame([nation]), part[[*nation, "low_pct_aa", "high_pct_aa"]]])
        result = ranking(say(f"product_{product}"), ranked["name"], {"ICC": ranked["icc_pct_aa"]}, say("a_year"))
        result["data"][0]["marker"]["color"] = [
            GREY if name == say("market") else PALETTE[0] for name in ranked["name"]
        ]
        result["data"][0] = _with_whiskers(result["data"][0], ranked)
        title = say("title_bank_ranking", low=part["icc_pct_aa"].min(), high=part["icc_pct_aa"].max())
        rest = source.in_chart(MOST_RANKED, (rows["product"] == product).sum(), "bank_icc")
        yield (
            result
            | {"view": product, "title": title, "basis": say.month(part["reference_month"].iloc[0])}
            | source.judged(part)
            | rest
        )


def bank_rates(source: Source) -> Iterator[Figure]:
    say, rates = source.say, dict(list(source(RATES).groupby("key")))
    for key, label, shared in banks_in_menu(source):
        if (part := rates.get(key)) is None:
            continue
        lines = part.groupby(["modality", "segment", "credit_line"], sort=False)
        rows = lines[["bank_rate_pct_aa", "market_rate_pct_aa", "low_pct_aa", "high_pct_aa"]].first().reset_index()
        rows = rows.rename(columns={"bank_rate_pct_aa": "rate_pct_aa"})
        names = [
            say.modality(row.modality, row.segment) + f", {say(row.credit_line)}" * (row.credit_line != "pre")
            for row in rows.itertuples()
        ]
        series = {label: rows["rate_pct_aa"], say("market"): rows["market_rate_pct_aa"]}
        result, month = (
            ranking(label, names, series, say("log_rate"), colours=(PALETTE[0], GREY)),
            part["reference_month"].max(),
        )
        for trace, symbol in zip(result["data"], ("circle", "line-ns"), strict=True):
            marker = {"size": 11, "symbol": symbol, "line": {"width": 3 * (symbol != "circle"), "color": GREY}}
            trace |= {"type": "scatter", "mode": "markers", "marker": trace["marker"] | marker}
        result["data"][0] = _with_whiskers(result["data"][0], rows, thickness=1, width=0)
        result["layout"]["xaxis"] |= LOG_AXIS
        below = int((rows["rate_pct_aa"] < rows["market_rate_pct_aa"]).sum())
        yield (
            result
            | shared
            | {
                "title": say("title_bank_rates", below=below, count=len(rows)),
                "finding": say(
                    "bank_rates_finding",
                    bank=label,
                    month=month,
                    below=below,
                    count=len(rows),
                    side=say("below" if below else "not_below"),
                ),
                "basis": say.month(month),
                **source.judged(part),
            }
        )


def bank_costs(source: Source) -> Iterator[Figure]:
    say, costs, banks = source.say, dict(list(source(COSTS).groupby("latest_bank"))), source(BANKS)
    menu = source.in_menu(len(banks), len({*banks["key"], *costs}), "bank_credit_cost")
    for key, label, shared in banks_in_menu(source):
        if (part := costs.get(key)) is None:
            continue
        rows = part.drop_duplicates("component").set_index("component").loc[list(COMPONENTS)]
        year, peers = rows[["year", "peers"]].iloc[0]
        series = {label: rows["value_pp"]}
        finding = say("bank_costs_finding", year=year, income=rows["value_pp"].sum(), margin=rows["value_pp"]["margin"])
        if not pd.isna(rows["peers_pp"]["margin"]):
            series[say(f"peers_{peers}")] = rows["peers_pp"]
            finding += say("bank_costs_peers", margin=rows["peers_pp"]["margin"])
        yield ranking(label, list(map(say, COMPONENTS)), series, say("of_loans"), colours=(PALETTE[0], GREY)) | {
            **shared,
            "title": say("title_bank_costs", margin=rows["value_pp"]["margin"], year=year),
            "finding": finding,
            "basis": str(year),
            **menu,
            **source.judged(rows),
        }


def prices(source: Source) -> Iterator[Figure]:
    """Only free loans: the other products are too small at most banks for their prices to mean much."""
    rows = source(
        "select year, 100 * median(actual_unit_cost) as median_bank, "
        "100 * sum(actual_cost_brl) / sum(quantity_brl) as all_banks, max(flags) as flags, max(quality) as quality "
        "from aumann_shapley_prices where product = 'livre' and quantity_brl > 0 "
        "and price_flag is null and not contains(coalesce(flags, ''), 'at_floor') group by 1 order by 1"
    )
    if len(rows):
        colours = {"all_banks": PALETTE[0], "median_bank": GREY}
        traces = [bars(source.say(name), rows["year"], rows[name], colour) for name, colour in colours.items()]
        latest = {"year": rows["year"].iloc[-1], "cost": rows["all_banks"].iloc[-1]}
        yield figure("", traces, "R$", {"tickformat": "d"}) | {
            "title": source.say("title_prices", **latest),
            "finding": source.say("cost_price_finding", **latest),
            **source.judged(rows[-1:], source.doubts("cost_function_fit")),
        }
