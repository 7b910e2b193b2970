"""The rest of one bank's sheet: its book, its profit and its spread. They share the menu of the charts in banks.py."""

from collections.abc import Iterator

import pandas as pd

from custo_credito.outputs.bank_sheet import PROFIT_PARTS, SPREAD_PARTS
from custo_credito.outputs.report.banks import banks_in_menu
from custo_credito.outputs.report.figures import GREY, PALETTE, Figure, Source, in_reais, ranking

BOOKS = """
    with totals as (
        select latest_bank, bank, reference_month, balance_brl as total_brl, flags, quality
        from bank_benchmark join dim_bank using (bank)
        qualify row_number() over (partition by latest_bank order by reference_month desc, balance_brl desc) = 1
    )
    select latest_bank, reference_month, total_brl, product, balance_brl, totals.flags, totals.quality
    from totals left join bank_icc using (bank, reference_month) order by balance_brl desc
"""
PROFITS = """
    from bank_profit join dim_bank using (bank) where reported_profit_brl is not null and credit_result_brl is not null
    qualify row_number() over (
        partition by latest_bank
        order by contains(coalesce(flags, ''), 'part_year'), year desc, abs(reported_profit_brl) desc
    ) = 1
"""
SPREADS = """
    from bank_spread_decomposition join dim_bank on institution = bank
    qualify rank() over (partition by latest_bank order by year desc, livre_brl desc) = 1
"""


def _each_bank(source: Source, sql: str) -> Iterator[tuple[Figure, str, pd.DataFrame]]:
    rows = dict(list(source(sql).groupby("latest_bank")))
    return ((shared, label, rows[key]) for key, label, shared in banks_in_menu(source) if key in rows)


def _amounts(source: Source, label: str, names: list[str], reais: list[float]) -> Figure:
    amounts = pd.Series(reais)
    scale, unit = in_reais(amounts)
    return ranking(label, names, {label: amounts / scale}, source.say(unit))


def bank_book(source: Source) -> Iterator[Figure]:
    say = source.say
    for shared, label, rows in _each_bank(source, BOOKS):
        products, total = rows.dropna(subset="product"), rows["total_brl"].iloc[0]
        names = [say("whole_book"), *(say(f"product_{name}") for name in products["product"])]
        result = _amounts(source, label, names, [total, *products["balance_brl"]])
        result["data"][0]["marker"]["color"] = [GREY, *[PALETTE[0]] * len(products)]
        month = rows["reference_month"].iloc[0]
        title = say("title_bank_book", amount=say.reais(total), month=month)
        yield result | shared | {"title": title, "basis": say.month(month)} | source.judged(rows)


def bank_profit(source: Source) -> Iterator[Figure]:
    say = source.say
    for shared, label, rows in _each_bank(source, PROFITS):
        row, names = rows.iloc[0], [*PROFIT_PARTS, "reported_profit"]
        result = _amounts(source, label, [say(f"profit_{n}") for n in names], [row[f"{n}_brl"] for n in names])
        result["data"][0]["marker"]["color"] = [*[PALETTE[0]] * len(PROFIT_PARTS), GREY]
        title = say("title_bank_profit", amount=say.reais(row["reported_profit_brl"]), year=row["year"])
        yield result | shared | {"title": title, "basis": str(row["year"]), **source.judged(rows)}


def bank_spread(source: Source) -> Iterator[Figure]:
    say = source.say
    for shared, label, rows in _each_bank(source, SPREADS):
        parts = rows.set_index("component").loc[list(SPREAD_PARTS)]
        series = {say("by_cost"): parts["value_pp"], say("by_revenue"): parts["revenue_allocation_pp"]}
        result = ranking(label, list(map(say, SPREAD_PARTS)), series, say("points"), colours=(PALETTE[0], GREY))
        yield result | shared | {"basis": str(parts["year"].iloc[0]), **source.judged(parts)}
