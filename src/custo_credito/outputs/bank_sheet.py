"""One bank's sheet for a terminal: its book, rates, income, profit and spread, and then its own notices."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import duckdb
import pandas as pd

from custo_credito.language import labels, notices
from custo_credito.language.words import Words
from custo_credito.outputs.bank_search import Bank

COMPONENTS = ("funding", "default", "administrative", "taxes_and_fgc", "margin")
PROFIT_PARTS = ("credit_result", "treasury_result", "services", "other_administrative", "reversals", "other_results")
SPREAD_PARTS = (
    *("administrative", "default", "reserves_demand", "reserves_time", "fgc"),
    *("indirect_taxes", "direct_taxes", "residual"),
)
CODES = """
    select bank, name from dim_bank where latest_bank = $1 and bank != $2
        and bank in (select bank from bank_benchmark union select bank from bank_credit_cost) order by bank
"""
BOOK = "select balance_brl from bank_benchmark where bank = $1 and reference_month = $2"
PRODUCTS = "from bank_icc where bank = $1 and reference_month = $2 order by balance_brl desc"
RATES = """
    from bank_rates where bank = $1 and reference_month <= $2
    qualify reference_month = max(reference_month) over ()
        and row_number() over (partition by reference_month, modality_key, credit_line order by loans_brl desc) = 1
    order by modality_key, credit_line
"""
LAST_YEAR = "year <= year($2::date) qualify year = max(year) over ()"
INCOME = f"from bank_credit_cost where bank = $1 and {LAST_YEAR}"
PROFIT = f"from bank_profit where bank = $1 and {LAST_YEAR}"
SPREAD = f"from bank_spread_decomposition where institution = $1 and {LAST_YEAR}"
PRICE = "from aumann_shapley_prices where institution = $1 and year = $2 and product = 'livre'"
LEFT_OUT = f"select criterion from int_spread__sample where institution = $1 and {LAST_YEAR}"


@dataclass
class Sheet:
    warehouse: duckdb.DuckDBPyConnection
    bank: Bank
    say: Words
    doubts: dict[str, list[str]] = field(default_factory=dict)
    """Each code of the rows that were shown, with the marts that have it."""

    def lines(self) -> Iterator[str]:
        bank, say = self.bank, self.say
        yield say("sheet_title", name=bank.name, bank=bank.code, month=bank.month)
        if others := self.warehouse.execute(CODES, [bank.latest_code, bank.code]).fetchall():
            yield say("sheet_codes", codes=", ".join(f"{name} ({code})" for code, name in others))
        for section in (self._book, self._rates, self._income, self._profit, self._spread, self._notices):
            yield from section()

    def _rows(self, mart: str, sql: str, when: object = None) -> pd.DataFrame:
        rows = self.warehouse.execute(sql, [self.bank.code, when or self.bank.month]).df()
        for code in notices.codes_in(rows.get("flags", [])):
            self.doubts.setdefault(code, []).append(mart)
        return rows

    def _number(self, value: Any, decimals: int = 1) -> str:
        return "-" if pd.isna(value) else self.say.number(round(value, decimals) + 0.0, decimals)

    def _range(self, low: Any, high: Any) -> str:
        ends = self._number(low), self._number(high)
        return "" if ends[0] == ends[1] else self.say("sheet_range", low=ends[0], high=ends[1])

    def _judged(self, rows: pd.DataFrame) -> str:
        """The worst quality, with the warnings behind it."""
        codes = [code for code in notices.codes_in(rows["flags"]) if not notices.is_note(code)]
        return self.say(notices.QUALITIES.get(notices.worst(rows["quality"]), "")) + f" [{', '.join(codes)}]" * bool(
            codes
        )

    def _table(self, columns: str, rows: Sequence[Sequence[str]]) -> Iterator[str]:
        cells = [self.say(columns).split(";"), *rows]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        for name, *figures, last in cells:
            middle = (figure.rjust(width) for figure, width in zip(figures, widths[1:-1], strict=True))
            yield "   " + "  ".join([name.ljust(widths[0]), *middle, last]).rstrip()

    def _book(self) -> Iterator[str]:
        for total in self._rows("bank_benchmark", BOOK)["balance_brl"]:
            yield "\n" + self.say("sheet_book", total=self.say.reais(total))
        products = self._rows("bank_icc", PRODUCTS)
        rows = [
            [
                *(self.say(f"product_{row.product}"), self._number(row.balance_brl / 1e6, 0)),
                *(self._number(row.icc_pct_aa), self._range(row.low_pct_aa, row.high_pct_aa)),
                *(self._number(row.market_icc_pct_aa), self._judged(products[place : place + 1])),
            ]
            for place, row in enumerate(products.itertuples())
        ]
        yield from self._table("sheet_book_columns", rows) if rows else ["   " + self.say("sheet_no_products")]

    def _rates(self) -> Iterator[str]:
        if not len(rates := self._rows("bank_rates", RATES)):
            return
        names = labels.value_labels(self.warehouse, self.say)["modality_key"]
        rows = [
            [
                names[row.modality_key] + f", {self.say(row.credit_line)}" * (row.credit_line != "pre"),
                *(self._number(row.bank_rate_pct_aa), self._range(row.low_pct_aa, row.high_pct_aa)),
                *(self._number(row.market_rate_pct_aa), self._judged(rates[place : place + 1])),
            ]
            for place, row in enumerate(rates.itertuples())
        ]
        yield "\n" + self.say("sheet_rates", month=rates["reference_month"].iloc[0])
        yield from self._table("sheet_rates_columns", rows)

    def _income(self) -> Iterator[str]:
        if not len(parts := self._rows("bank_credit_cost", INCOME).set_index("component")):
            return
        first = parts.iloc[0]
        facts = {
            "income": self._number(first["credit_income_pct_aa"], 2),
            "book": self.say.reais(first["mean_balance_brl"]),
        }
        yield "\n" + self.say("sheet_income", year=first["year"], quality=self._judged(parts), **facts)
        rows = [[self.say(name), self._number(parts["value_pp"][name], 2), ""] for name in COMPONENTS]
        yield from self._table("sheet_income_columns", rows)

    def _profit(self) -> Iterator[str]:
        profits = self._rows("bank_profit", PROFIT)
        for _, row in profits.iterrows():
            yield "\n" + self.say("sheet_profit", year=row["year"], quality=self._judged(profits))
            names = [*PROFIT_PARTS, "exchange_variation", "unexplained", "reported_profit"]
            amounts = {name: self._number(row[f"{name}_brl"] / 1e6, 0) for name in names}
            rows = [[self.say(f"profit_{name}"), amount, ""] for name, amount in amounts.items() if amount != "0"]
            yield from self._table("sheet_profit_columns", rows)

    def _spread(self) -> Iterator[str]:
        if not len(parts := self._rows("bank_spread_decomposition", SPREAD).set_index("component")):
            causes = [*self._rows("", LEFT_OUT)["criterion"], "not_a_bank"]
            yield "\n" + self.say("sheet_no_spread", cause=self.say(f"left_out_{causes[0]}"))
            return
        year, spread = int(parts["year"].iloc[0]), self._number(parts["spread_pp"].iloc[0], 2)
        yield "\n" + self.say("sheet_spread", year=year, spread=spread, quality=self._judged(parts))
        rows = [
            [self.say(name), *(self._number(parts[way][name], 2) for way in ("value_pp", "revenue_allocation_pp")), ""]
            for name in SPREAD_PARTS
        ]
        yield from self._table("sheet_spread_columns", rows)
        for price in self._rows("aumann_shapley_prices", PRICE, year).itertuples():
            interval = self._range(100 * price.low_unit_cost, 100 * price.high_unit_cost)
            cost = self._number(100 * price.actual_unit_cost) + f" ({interval})" * bool(interval)
            yield "   " + self.say("sheet_price", cost=cost)

    def _notices(self) -> Iterator[str]:
        yield from ["\n" + self.say("sheet_notices")] * bool(self.doubts)
        for code in sorted(self.doubts, key=notices.is_note):
            told = (
                f"{self.say(notices.message(code))} [{code}]"
                if notices.is_note(code)
                else self.say(notices.caution(code))
            )
            yield f"   {', '.join(self.doubts[code])}: {told}"
