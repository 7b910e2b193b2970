"""Numbers as people write them, and the decimal marks under which a column can be read."""

import re
from collections.abc import Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.tables import NUMERIC_CELL, Table

MISSING = pa.array(["", "-", "–", "—", "--", "NI", "NA", "N/A", "n/a", "ND", "n/d", "N/D", "NULL", "null", "..."])
PLAIN = re.compile(r"-?[0-9]+([.,])([0-9]{1,2}|[0-9]{4,})")
OTHER = {".": ",", ",": "."}
UNDECORATED = (
    (r"^R\$[\s\x{a0}]*[-–—]$", "0"),  # the zero of Excel's accounting format
    (rf"R\$|%$|^'|{NUMERIC_CELL}", ""),
    (r"(\d)[\s\x{a0}\x{202f}'’](\d{3})", r"\1\2"),
    (r"(\d)[\s\x{a0}\x{202f}'’](\d{3})", r"\1\2"),
    (r"^[\s\x{a0}]*([(+−–-]?)[\s\x{a0}]*(.*?)[\s\x{a0}]*$", r"\1\2"),
    (r"^[−–]", "-"),
    (r"^\((.*)\)$", r"-\1"),
    (r"^(.+)-$", r"-\1"),
)


def _pattern(decimal: str) -> str:
    point, group = f"[{decimal}]", f"[{OTHER[decimal]}]"
    grouped = rf"[1-9]\d{{0,2}}({group}\d{{3}})+({point}\d*)?"  # never before an exponent
    return rf"^[+-]?({grouped}|(\d+({point}\d*)?|{point}\d+)([eE][+-]?\d{{1,3}})?)$"


PATTERNS = {decimal: _pattern(decimal) for decimal in OTHER}


class Numerals:
    """One column's cells without decoration, and the decimal marks under which all of them are numbers."""

    def __init__(self, cells: pa.Array) -> None:
        self.percent = self.currency = np.zeros(len(cells), bool)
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
        if pc.any(pc.match_substring_regex(cells, r"[^\d.,+-]|.-$")).as_py():
            self.percent, self.currency = matches(cells, "%$"), matches(cells, r"R\$")
            for pattern, replacement in UNDECORATED:
                cells = pc.replace_substring_regex(cells, pattern, replacement)
            self.stored = pc.and_kleene(self.stored, pc.match_substring_regex(cells, r"^-?\d+(\.\d+)?([eE][+-]?\d+)?$"))
        self.cells = cells
        self.fits = {
            mark: pc.or_(pc.fill_null(pc.match_substring_regex(cells, pattern), True), self.stored)
            for mark, pattern in PATTERNS.items()
        }
        self.marks = {mark for mark, fits in self.fits.items() if pc.all(fits, min_count=0).as_py()}

    def under(self, mark: str) -> pa.Array:
        """The values if `mark` is the decimal one, and null for a cell that is then no number."""
        if self.stored is None:
            return pc.replace_substring(self.cells, next(iter(self.marks)), ".").cast(pa.float64())
        plain = pc.replace_substring(pc.replace_substring(self.cells, OTHER[mark], ""), mark, ".")
        plain = pc.if_else(self.stored, self.cells, pc.if_else(self.fits[mark], plain, None))
        return pc.cast(pc.utf8_ltrim(plain, "+"), pa.float64())

    def typed_as(self, pattern: str) -> np.ndarray:
        """The cells that match, but for those that a spreadsheet stored as numbers."""
        found = matches(self.cells, pattern)
        return found if self.stored is None else found & ~np.asarray(pc.fill_null(self.stored, False))

    def reads_both_ways(self, mark: str = ".,") -> np.ndarray:
        return self.typed_as(rf"^[+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}$")


def matches(cells: pa.Array, pattern: str) -> np.ndarray:
    return np.asarray(pc.fill_null(pc.match_substring_regex(cells, pattern), False))


def numerals_of(table: Table, position: int) -> Numerals:
    """Refuses a column that no decimal mark makes into numbers."""
    column = Numerals(table.columns[position])
    if not column.marks:
        table.refuse(pc.invert(pc.or_(*column.fits.values())), _("the value is not a number"), position)
        row = max(pc.index(fits, False).as_py() for fits in column.fits.values())
        raise table.error(_("the column mixes decimal commas and decimal points"), row, position)
    return column


def shared_mark(columns: Iterable[Numerals]) -> set[str]:
    """The decimal marks of the columns that show theirs."""
    return {mark for column in columns if len(column.marks) == 1 for mark in column.marks}


def two_readings(table: Table, position: int, column: Numerals, doubtful: np.ndarray) -> InputError:
    """The refusal of the first of the doubtful cells, with both its readings and how to write each."""
    row = int(doubtful.argmax())
    text = column.cells[row].as_py()
    cause = _(
        "the value is ambiguous: {text} may be {large} or, with decimals, {small}; write it in one of these two ways",
        text=text,
        large=re.sub("[.,]", "", text),
        small=re.sub(r"([.,]\d{3})", r"\g<1>0", text),
    )
    return table.error(cause, row, position)


def checked(table: Table, position: int, values: pa.Array) -> pa.Array:
    if position in table.required:
        table.refuse(pc.is_null(values), _("the value is missing"), position)
    table.refuse(pc.invert(pc.is_finite(values)), _("the value is too large to be a number"), position)
    return values


def require_range(table: Table, column: int, values: pa.Array, low: float, high: float, what: str) -> None:
    table.refuse(
        pc.or_(pc.less(values, low), pc.greater(values, high)), _("the value must be {what}", what=what), column
    )


def require_whole(table: Table, column: int, values: pa.Array) -> None:
    table.refuse(pc.not_equal(values, pc.floor(values)), _("the value must be a whole number"), column)


def read_numbers(
    table: Table, columns: Iterable[int], *, usual: str = "", fractions: Iterable[int] = ()
) -> dict[int, pa.Array]:
    """Columns of a file that one program wrote, as doubles, null where a cell is empty or says that it is missing.

    A column such as 1.234, 5.678 reads both ways. With R$ it is in thousands. Otherwise it follows the file's other
    columns, then the `usual` decimal mark of an official layout, and is refused if there is neither. In `fractions`
    columns, 5% is 0.05. Tables that people type follow the stricter rule of `quantities`.
    """
    parsed = {position: numerals_of(table, position) for position in columns}
    evidence = shared_mark(parsed.values())
    settled = evidence.pop() if len(evidence) == 1 else "" if evidence else usual
    fractions, numbers = set(fractions), {}
    for position, column in parsed.items():
        marks = column.marks
        if len(marks) > 1 and column.currency.any():
            marks = {mark for mark in marks if not column.reads_both_ways(mark).any()} or marks
        mark = next(iter(marks)) if len(marks) == 1 else settled
        if not mark and (doubtful := column.reads_both_ways()).any():
            raise two_readings(table, position, column, doubtful)
        values = checked(table, position, column.under(mark or "."))
        numbers[position] = pc.divide(values, np.where(column.percent, 100.0, 1.0)) if position in fractions else values
    return numbers
