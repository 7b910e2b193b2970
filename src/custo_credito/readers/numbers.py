"""Numbers as people write them. The decimal mark is taken from evidence in the file, never guessed."""

import re
from collections.abc import Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.tables import NUMERIC_CELL, Table

MISSING = pa.array(["", "-", "–", "—", "--", "NI", "NA", "N/A", "n/a", "ND", "n/d", "N/D", "NULL", "null", "..."])
PLAIN = re.compile(r"-?[0-9]+([.,])([0-9]{1,2}|[0-9]{4,})")
OTHER = {".": ",", ",": "."}


def _pattern(decimal: str) -> str:
    point, group = f"[{decimal}]", f"[{OTHER[decimal]}]"
    return rf"^[+-]?((\d+|[1-9]\d{{0,2}}({group}\d{{3}})+)({point}\d*)?|{point}\d+)([eE][+-]?\d{{1,3}})?$"


PATTERNS = {decimal: _pattern(decimal) for decimal in OTHER}


class _Column:
    """One column's cells without decoration, and the decimal marks under which each is a number."""

    def __init__(self, cells: pa.Array) -> None:
        self.percent: pa.Array | None = None
        self.stored: pa.Array | None = None
        # A machine's export is plain, and its first value shows the decimal mark. One pass then settles it.
        first = PLAIN.fullmatch(cells[0].as_py()) if len(cells) else None
        if first and pc.all(pc.match_substring_regex(cells, rf"^-?\d+([{first[1]}]\d+)?$")).as_py():
            self.cells, self.marks = cells, {first[1]}
        else:
            self._examine(cells)

    def _examine(self, cells: pa.Array) -> None:
        cells = pc.if_else(pc.is_in(cells, MISSING), None, cells)
        self.stored = pc.fill_null(pc.starts_with(cells, NUMERIC_CELL), False)
        self.percent = pc.fill_null(pc.ends_with(cells, "%"), False)
        if pc.any(pc.match_substring_regex(cells, r"[^\d.,+-]|.-$")).as_py():
            for pattern, replacement in (
                (rf"R\$|%$|^'|{NUMERIC_CELL}", ""),
                (r"(\d)[\s\x{a0}\x{202f}'’](\d{3})", r"\1\2"),
                (r"(\d)[\s\x{a0}\x{202f}'’](\d{3})", r"\1\2"),
                (r"^[\s\x{a0}]*([(+−–-]?)[\s\x{a0}]*(.*?)[\s\x{a0}]*$", r"\1\2"),
                (r"^[−–]", "-"),
                (r"^\((.*)\)$", r"-\1"),
                (r"^(.+)-$", r"-\1"),
            ):
                cells = pc.replace_substring_regex(cells, pattern, replacement)
            self.stored = pc.and_kleene(self.stored, pc.match_substring_regex(cells, r"^-?\d+(\.\d+)?([eE][+-]?\d+)?$"))
        self.cells = cells
        self.fits = {
            mark: pc.or_(pc.fill_null(pc.match_substring_regex(cells, pattern), True), self.stored)
            for mark, pattern in PATTERNS.items()
        }
        self.marks = {mark for mark, fits in self.fits.items() if pc.all(fits, min_count=0).as_py()}

    def under(self, mark: str) -> pa.Array:
        if self.stored is None:
            return pc.replace_substring(self.cells, mark, ".").cast(pa.float64())
        plain = pc.replace_substring(pc.replace_substring(self.cells, OTHER[mark], ""), mark, ".")
        return pc.cast(pc.utf8_ltrim(pc.if_else(self.stored, self.cells, plain), "+"), pa.float64())


def read_numbers(
    table: Table, columns: Iterable[int], *, usual: str = "", fractions: Iterable[int] = ()
) -> dict[int, pa.Array]:
    """The given columns as doubles, null where a cell is empty or says that it is missing.

    A column such as 1.234, 5.678 reads both ways. It follows the file's other columns, then the `usual`
    decimal mark of an official layout, and is refused otherwise. In `fractions` columns, 5% is 0.05.
    """
    parsed = {position: _Column(table.columns[position]) for position in columns}
    for position, column in parsed.items():
        if not column.marks:
            table.refuse(pc.invert(pc.or_(*column.fits.values())), _("the value is not a number"), position)
            row = max(pc.index(fits, False).as_py() for fits in column.fits.values())
            raise table.error(_("the column mixes decimal commas and decimal points"), row, position)
    evidence = {mark for column in parsed.values() if len(column.marks) == 1 for mark in column.marks}
    settled = evidence.pop() if len(evidence) == 1 else "" if evidence else usual
    fractions, numbers = set(fractions), {}
    for position, column in parsed.items():
        mark = next(iter(column.marks)) if len(column.marks) == 1 else settled
        values = column.under(mark or ".")
        if not mark:
            cause = _("the value is ambiguous: 1.234 and 1,234 may each be one or a thousand; write 1234 or 1.2340")
            table.refuse(pc.not_equal(values, column.under(",")), cause, position)
        if position in table.required:
            table.refuse(pc.is_null(values), _("the value is missing"), position)
        table.refuse(pc.invert(pc.is_finite(values)), _("the value is too large to be a number"), position)
        if position in fractions and column.percent is not None:
            values = pc.divide(values, np.where(np.asarray(column.percent), 100.0, 1.0))
        numbers[position] = values
    return numbers
