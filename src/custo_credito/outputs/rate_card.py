"""`rate_card` as a workbook to hand to branches: a sheet for each lender, and a grid for each product."""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Any

import xlsxwriter

from custo_credito.errors import CustoError
from custo_credito.language import labels, notices
from custo_credito.language.messages import _
from custo_credito.language.words import Words
from custo_credito.outputs.export import OPTIONS
from custo_credito.storage.publish import count_rows, open_published, rows_of

Rows = Sequence[Mapping[str, Any]]
CARD = "from rate_card order by portfolio, modality_key, pd, rating, term_months"
STYLES = {
    "title": {"bold": True, "font_size": 14},
    "product": {"bold": True, "font_size": 12, "top": 1},
    "text": {"text_wrap": True, "valign": "top"},
    "header": {"bold": True, "bg_color": "#dbe7f4", "align": "right"},
    "rating": {"bold": True, "align": "right"},
    "rate": {"num_format": "0.00", "align": "right"},
    "barred": {"num_format": '0.00"*"', "align": "right", "font_color": "#7a1c1a", "bg_color": "#fbdcdb"},
}
BARRED = {"above_ceiling", "charges_above_ceiling"}
WIDTH, LEAST_COLUMNS = 13, 7


def write_rate_card(path: Path, language: str | None = None) -> None:
    if path.suffix.lower() != ".xlsx":
        raise CustoError(_("the rate card's file must end in .xlsx"))
    say = Words(language or "en")
    with open_published() as published:
        if not count_rows(published, "rate_card"):
            raise CustoError(_("there is no rate card; put a 3040 in scr3040/ and build"))
        names, card = labels.value_labels(published, say), rows_of(published, CARD)
    with xlsxwriter.Workbook(path, OPTIONS) as book:
        styles = {name: book.add_format(style) for name, style in STYLES.items()}
        for portfolio, rows in groupby(card, itemgetter("portfolio")):
            lender = portfolio.split(":")[1]
            sheet = _Sheet(book.add_worksheet(lender), styles, list(rows), say)
            sheet.fill(names["institution"].get(lender, lender), names["modality_key"])


class _Sheet:
    def __init__(self, sheet: Any, styles: dict[str, Any], rows: Rows, say: Words) -> None:
        self.sheet, self.styles, self.rows, self.say, self.line = sheet, styles, rows, say, 0
        self.terms = sorted({row["term_months"] for row in rows})
        self.last = max(len(self.terms), LEAST_COLUMNS - 1)
        sheet.set_column(0, self.last, WIDTH)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)

    def fill(self, lender: str, products: Mapping[str, str]) -> None:
        first = self.rows[0]
        self._tell(_("Rate card of {lender}, on {day}", lender=lender, day=first["law_date"]), "title")
        if first["is_synthetic"]:
            self._tell(self.say("synthetic"))
        self._tell(
            _(
                "The least rate that earns the target, in percent a month and rounded up, by rating and term in "
                "months. A rate with * passes the legal ceiling, and may not be charged. A dash means that there is "
                "no rate."
            )
        )
        shared = [code for code in _warnings(self.rows) if all(code in _warnings([row]) for row in self.rows)]
        self._warn(shared)
        for product, rows in groupby(self.rows, itemgetter("modality_key")):
            self._product(products[product], list(rows), shared)

    def _product(self, name: str, rows: Rows, told: list[str]) -> None:
        first, number = rows[0], self.say.number
        self.line += 1
        self._tell(name, "product")
        facts = [_("For a loan of R$ {amount}.", amount=number(first["amount_brl"]))]
        if first["market_rate_pct_aa"] is not None:
            market = {"market_rate_pct_aa": number(first["market_rate_pct_aa"]), "month": first["market_month"]}
            facts += [
                _("The market charged {market_rate_pct_aa}% a year in {month:month}, with IOF and fees.", **market)
            ]
        if first["ceiling_pct_am"] is not None:
            facts += [
                _("The legal ceiling is {ceiling_pct_am}% a month.", ceiling_pct_am=number(first["ceiling_pct_am"]))
            ]
        self._tell(" ".join(map(self.say, facts)))
        terms = [term for term in self.terms if any(row["term_months"] == term for row in rows)]
        self.sheet.write_row(self.line, 0, [labels.column_label("rating", self.say), *terms], self.styles["header"])
        for rating, cells in groupby(rows, itemgetter("rating")):
            self.line += 1
            self.sheet.write_string(self.line, 0, rating, self.styles["rating"])
            for row in cells:
                rate = "–" if row["rate_pct_am"] is None else math.ceil(round(100 * row["rate_pct_am"], 6)) / 100
                style = "barred" if BARRED & set(notices.codes_in([row["flags"]])) else "rate"
                self.sheet.write(self.line, 1 + terms.index(row["term_months"]), rate, self.styles[style])
        self.line += 1
        self._warn([code for code in _warnings(rows) if code not in told])

    def _warn(self, codes: list[str]) -> None:
        if codes:
            self._tell(" ".join(map(self.say, [_("Caution:"), *map(notices.message, codes)])))

    def _tell(self, message: str, style: str = "text") -> None:
        text = self.say(message)
        self.sheet.merge_range(self.line, 0, self.line, self.last, "", self.styles[style])
        self.sheet.write_string(self.line, 0, text, self.styles[style])
        if style == "text":  # Excel fits no merged row to its text
            self.sheet.set_row(self.line, 15 * math.ceil(len(text) / (WIDTH * (self.last + 1))))
        self.line += 1


def _warnings(rows: Rows) -> list[str]:
    codes = notices.codes_in(row["flags"] for row in rows)
    return [code for code in codes if not notices.is_note(code) and code not in BARRED]
