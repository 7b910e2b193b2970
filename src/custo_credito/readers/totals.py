"""The rows of a typed table that are not records: repeated headers, footnotes and totals.

A customer may be called Total Pneus or Fonte Nova, so a word is never enough to leave a row out. Each row that is
left out, or that is kept but looks like a total, gets a remark.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.footers import reads_as_note, refuse_short_rows
from custo_credito.readers.numbers import MISSING, OTHER, Numerals, matches
from custo_credito.readers.quantities import ADDITIVE, Quantity
from custo_credito.readers.tables import Table
from custo_credito.readers.text import slug

WORD = "(?:sub_?)?tota(?:l|is|ls)|grand_total|soma(?:torio)?|sum"
LABEL = re.compile(rf"({WORD})(_(total|geral|gerais|general|global|final|r|brl|(d[aeo]s?|of|em)_.+))?")
LABEL_AND_NAME = re.compile(rf"(?:{WORD})_(.+)|(.+)_(?:{WORD})")
"""Excel's subtotals, as Varejo Total, but also customers' names."""
MEAN = re.compile(r"(media|mean|average)(_(geral|ponderada))?")
HAS_A_WORD = r"(?i)tota[li]|soma|sum|m[eé]dia|mean|average"
CHANCE_ROWS = 3
"""A row that has no label may sum fewer than these by chance, as 100, 200 and 300 do."""


def keep_records(
    table: Table, quantities: Mapping[int, Quantity], needs: Sequence[Sequence[int]], has_totals: bool = True
) -> None:
    """`quantities` are the columns of figures. A record has a value in one of the columns of each of `needs`."""
    _leave_out(table, _repeated_headers(table), "header")
    _leave_out(table, _Rows(table, quantities, needs).footnotes(), "footnote")
    if has_totals:
        _leave_out(table, _Rows(table, quantities, needs).totals(), "total")
    refuse_short_rows(table)


def _leave_out(table: Table, rows: list[int], wording: str) -> None:
    for row in rows:
        table.remark("row_left_out", row, wording=wording)
        table.asides += table.row(row) if wording == "footnote" else []
    table.keep(~np.isin(np.arange(len(table)), rows))


def _repeated_headers(table: Table) -> list[int]:
    first, titles = next(n for n, title in enumerate(table.header) if title), list(map(slug, table.header))
    alike = pc.indices_nonzero(pc.equal(table.columns[first], table.header[first])).to_pylist()
    return [row for row in alike if list(map(slug, table.row(row))) == titles]


class _Rows:
    def __init__(self, table: Table, quantities: Mapping[int, Quantity], needs: Sequence[Sequence[int]]) -> None:
        self.table, self.figures, self.needs = table, list(quantities), needs
        self.amounts = [position for position, quantity in quantities.items() if quantity.kind in ADDITIVE]
        self.texts = [position for position in range(len(table.header)) if position not in quantities]

    def footnotes(self) -> list[int]:
        """The last rows that read as notes and have no figures."""
        rows, table = list[int](), self.table
        for row in reversed(range(len(table))):
            cells = table.row(row)
            is_record = all(any(cells[position] for position in need) for need in self.needs)
            has_figures = any(cells[n] and Numerals(table.columns[n][row : row + 1]).marks for n in self.figures)
            opening = next(filter(None, cells), "")
            # The comma of "Fonte: BCB, 2024" would put the year among the figures.
            is_cut_up = table.delimiter == "," and table.lines[row] < 0 and re.match(r"\w+:", opening)
            if not reads_as_note(cells) or (has_figures and not is_cut_up) or (is_record and opening[-1:] != ":"):
                break
            rows.insert(0, row)
        return rows

    def totals(self) -> list[int]:
        """The rows that have a total's label, or none, and also sum the rows above."""
        table, totals = self.table, list[int]()
        filled = [~np.asarray(pc.is_in(column, MISSING)) for column in table.columns]
        is_record = np.all([np.any([filled[n] for n in need], axis=0) for need in self.needs], axis=0)
        is_unlabelled = ~np.any([filled[n] for n in self.texts] or [np.zeros(len(table), bool)], axis=0)
        has_word = np.any([matches(column, HAS_A_WORD) for column in table.columns], axis=0)
        is_last = np.arange(len(table)) == len(table) - 1
        for row in map(int, np.flatnonzero(has_word | (is_unlabelled & (~is_record | is_last)))):
            label = self._label(row, is_record[row]) if has_word[row] else "none"
            if not label:
                continue
            summed = self._rows_summed(row, totals, may_count=label == "total" and not is_record[row])
            if summed and (label == "total" or not is_record[row]):
                totals.append(row)
            elif label == "total" and (not is_record[row] or self._sums_the_rows_below(row)):
                cause = _("the row is labelled as a total, but is not the sum of the rows above; are some missing?")
                raise table.error(cause, row)
            elif (row and label in ("total", "mean")) or summed >= (CHANCE_ROWS if label == "none" else 2):
                table.remark("possible_total", row)
        return totals

    def _label(self, row: int, is_record: bool) -> str:
        """`total` or `mean` if that is all that the row is called, `name` if a name holds such a word, or nothing."""
        cells, first = list(map(slug, self.table.row(row))), list(map(slug, self.table.row(0)))
        above = list(map(slug, self.table.row(row - 1))) if row else cells
        for position, cell in enumerate(cells):
            named = LABEL_AND_NAME.fullmatch(cell)
            # What the first row has too is a name, as that of a portfolio called Total.
            if not (named or LABEL.fullmatch(cell) or MEAN.fullmatch(cell)) or (row and cell == first[position]):
                continue
            others = [n for n in self.texts if n != position and cells[n] and not LABEL.fullmatch(cells[n])]
            if is_record and any(cells[n] != above[n] for n in others):
                return "name"
            if MEAN.fullmatch(cell):
                return "mean"
            return "total" if LABEL.fullmatch(cell) or (named and (named[1] or named[2]) in above) else "name"
        return ""

    @cached_property
    def readings(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """Each column of amounts under each decimal mark, with the sum of the cells before each row."""
        columns = (Numerals(self.table.columns[position]) for position in self.amounts or self.figures)
        values = (np.nan_to_num(np.asarray(column.under(mark), float)) for column in columns for mark in OTHER)
        with np.errstate(all="ignore"):
            return [(cells, np.concatenate([[0], cells.cumsum()])) for cells in values]

    def _rows_summed(self, row: int, totals: list[int], *, may_count: bool) -> int:
        """How many records the row sums, from the top or from an earlier total. Zero if it sums none."""
        starts = np.array([0, *(total + 1 for total in totals)])
        counts = row - starts - np.arange(len(totals), -1, -1)
        found = np.zeros(len(starts), bool)
        for cells, before in self.readings:
            earlier_totals = np.append(cells[totals][::-1].cumsum()[::-1], 0)
            found |= _agree(before[row] - before[starts] - earlier_totals, cells[row], counts)
        if may_count or not self.amounts:
            found |= np.isin(counts.astype(str), self.table.row(row))
        return int(counts[found].max(initial=0))

    def _sums_the_rows_below(self, row: int) -> bool:
        count = np.array([len(self.table) - 1])
        is_first = row == 0 and count[0] > 1 and self.table.row(0)[0] != self.table.row(1)[0]
        return is_first and any(_agree(before[-1:] - cells[0], cells[0], count)[0] for cells, before in self.readings)


def _agree(sums: np.ndarray, total: float, counts: np.ndarray) -> np.ndarray:
    """Each amount may be shown rounded, to the real or to the centavo."""
    rounding = (counts + 1) * (0.5 if total % 1 == 0 else 0.005)
    return (np.abs(sums - total) <= np.minimum(rounding, abs(total) / 1000)) & (total != 0)
