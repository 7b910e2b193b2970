"""CSV and spreadsheets as people save them, brought to one form: a header and columns of text."""

import csv
import io
import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from custo_credito.errors import InputError
from custo_credito.language.messages import _, joined
from custo_credito.readers.base import Remark
from custo_credito.readers.headers import IsHeader, no_header
from custo_credito.readers.limits import limit, over
from custo_credito.readers.personal import without_cpfs
from custo_credito.readers.text import narrow, slug
from custo_credito.readers.workbooks import PERCENT_CELL, is_workbook, read_sheets

HEADER_SEARCH_LINES = 50
NUMERIC_CELL = "\x01"
"""Marks a spreadsheet cell that was stored as a number, and so has no ambiguous separator."""


@dataclass
class Table:
    header: list[str]
    columns: list[pa.Array]
    lines: np.ndarray
    """The line, or spreadsheet row, of each record."""
    header_line: int
    delimiter: str = ""
    sheet: str = ""
    notes: list[str] = field(default_factory=list)
    has_typed_cells: bool = False
    """Whether it came from JSON, whose numbers are marked like a spreadsheet's."""
    required: set[int] = field(default_factory=set)
    """The columns that must have a value in every row. Among numbers, a dash or n/a is no value either."""
    units: dict[int, frozenset[str]] = field(default_factory=dict)
    """Those that a column's title gives."""
    asides: list[str] = field(default_factory=list)
    """The text above the header, and of any footnotes."""
    remarks: list[Remark] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.lines)

    def error(self, cause: str, row: int | None = None, column: int | None = None) -> InputError:
        place = [_("sheet {sheet}", sheet=self.sheet)] * bool(self.sheet)
        place += [] if column is None else [_("column {title}", title=self.title(column))]
        return InputError(cause, self.header_line if row is None else self.line(row), place=joined(", ", place))

    def remark(self, code: str, row: int, column: int | None = None, wording: str = "usual") -> None:
        title = None if column is None else self.title(column)
        self.remarks.append(Remark(code, wording, self.sheet or None, self.line(row), title))

    def line(self, row: int) -> int:
        return abs(int(self.lines[row]))

    def title(self, column: int) -> str:
        """As a message may show it."""
        return without_cpfs(self.header[column])[:40] or str(column + 1)

    def row(self, row: int) -> list[str]:
        return [column[row].as_py().lstrip(NUMERIC_CELL) for column in self.columns]

    def refuse(self, bad: pa.Array | np.ndarray, cause: str, column: int | None = None) -> None:
        """Raises at the first row where `bad` is true."""
        rows = pc.indices_nonzero(pa.array(bad) if isinstance(bad, np.ndarray) else bad)
        if len(rows):
            raise self.error(cause, rows[0].as_py(), column)

    def find(self, names: Mapping[str, Sequence[str]]) -> dict[str, int]:
        """The position of each column that is present, under its own name or one of its aliases."""
        found: dict[str, int] = {}
        for position, title in enumerate(self.header):
            for name, aliases in names.items():
                if slug(title) in (name, *aliases):
                    if name in found:
                        raise self.error(_("two columns mean {name}", name=name), column=position)
                    found[name] = position
        return found

    def text(self, column: int) -> pa.Array:
        """Trimmed cells, null where empty."""
        cells = self.columns[column]
        if self.sheet or self.has_typed_cells:
            cells = pc.utf8_ltrim(cells, NUMERIC_CELL)
        return pc.if_else(pc.equal(cells, ""), None, cells)

    def keep(self, rows: pa.Array | np.ndarray) -> None:
        mask = np.asarray(rows, dtype=bool)
        if not mask.all():
            self.columns = [column.filter(mask) for column in self.columns]
            self.lines = self.lines[mask]


def read_tables(data: bytes, is_header: IsHeader, expected: str, only: Container[str] | None = None) -> list[Table]:
    """The table of a CSV file, or one for each sheet that has the header."""
    if not is_workbook(data):
        return [csv_table(data, is_header, expected, only)]
    return sheet_tables(read_sheets(data), is_header, expected)


def sheet_tables(sheets: Mapping[str, list[list[object]]], is_header: IsHeader, expected: str) -> list[Table]:
    tables, skipped, candidates = [], [], []
    for name, cells in sheets.items():
        rows = [["" if cell == "" else cell_text(cell) for cell in row] for row in cells]
        start = next((n for n, row in enumerate(rows[:HEADER_SEARCH_LINES]) if is_header(_titles(row))), None)
        if start is not None:
            table = _from_rows(_titles(rows[start]), enumerate(rows[start + 1 :], start + 2), start + 1)
            table.sheet, table.asides = name, [name, *(" ".join(row) for row in rows[:start])]
            tables.append(refuse_nuls(_tidy(table)))
        elif any(map(any, rows)):
            skipped.append(_("sheet {name} has no such header and was not read", name=name))
            candidates += [(line, name, _titles(row)) for line, row in enumerate(rows[:HEADER_SEARCH_LINES], 1)]
    if not tables:
        raise no_header(is_header, candidates, _("no sheet has a header with {expected}", expected=expected))
    tables[0].notes += skipped
    return tables


def refuse_nuls(table: Table) -> Table:
    """A workbook or JSON can spell the NUL character, which PostgreSQL cannot store. A CSV that holds one is binary."""
    cause = _("the cell holds a NUL character; type it again")
    if "\x00" in "".join([table.sheet, *table.header]):
        raise InputError(cause, table.header_line)
    for position, column in enumerate(table.columns):
        table.refuse(pc.match_substring(column, "\x00"), cause, position)
    return table


def cell_text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return NUMERIC_CELL + np.format_float_positional(cell, trim="-")
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return str(cell).replace(PERCENT_CELL, NUMERIC_CELL).replace("\xa0", " ")


def csv_table(data: bytes, is_header: IsHeader, expected: str, only: Container[str] | None = None) -> Table:
    """`only` names the columns that will be used, as slugs; the others may come back empty."""
    data, encoding = narrow(data)
    if re.match(rb'\s*(/\*\s*)?\{\s*"', data[:200]):
        raise InputError(_("it is JSON, not a table; the service probably answered with an error"), 1)
    offset, candidates, above = 0, [], list[str]()
    for number in range(1, HEADER_SEARCH_LINES + 1):
        end = data.find(b"\n", offset)
        end = len(data) if end < 0 else end
        line = data[offset : min(end, offset + 100_000)].decode(encoding, "replace").rstrip("\r")
        offset = end + 1
        # Series names hold commas, so a comma is the delimiter only when nothing else works.
        for delimiter in ";\t|,":
            header = _titles(next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []))
            if len(header) > 1 and is_header(header):
                table = _regular_csv(header, data, offset, encoding, delimiter, only)
                if table is None:
                    body = data[offset:].decode(encoding, "replace").replace("\r\n", "\n")
                    table = _from_rows(header, _csv_rows(body, delimiter, number), number)
                else:
                    table.header_line, table.lines = number, table.lines + number
                table.delimiter, table.asides = delimiter, above
                return _tidy(table)
            candidates.append((number, "", header))
        above.append(line)
    raise no_header(
        is_header,
        candidates,
        _("no header with {expected} was found", expected=expected) if data.strip() else _("the file is empty"),
    )


def _titles(row: Sequence[str]) -> list[str]:
    return [cell.lstrip(NUMERIC_CELL).strip() for cell in row]


def _regular_csv(
    header: list[str], data: bytes, offset: int, encoding: str, delimiter: str, only: Container[str] | None
) -> Table | None:
    """Arrow's parser, for the usual case of whole records and no blank lines. Lines count from the header."""
    body = memoryview(data)[offset:]
    lines = np.count_nonzero(np.frombuffer(body, np.uint8) == ord("\n")) + (not data.endswith(b"\n"))
    if lines * len(header) > limit("TABLE_CELLS"):
        raise InputError(over("TABLE_CELLS", _("the number of cells")))
    if data.find(b'"', offset) >= 0 and (data.count(b'"', offset) % 2 or f'{delimiter} "'.encode() in data):
        return None
    names = [str(n) for n in range(len(header))]
    wanted = [name for name, title in zip(names, header, strict=True) if only is None or slug(title) in only]
    try:
        parsed = pyarrow.csv.read_csv(
            pa.BufferReader(body),
            pyarrow.csv.ReadOptions(column_names=names, block_size=1 << 26, use_threads=False),
            pyarrow.csv.ParseOptions(delimiter=delimiter, newlines_in_values=only is None),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.binary()), include_columns=wanted),
        )
    except pa.ArrowInvalid:
        return None
    heights = np.ones(len(parsed), int)
    if len(parsed) != lines:  # IF.data's titles hold line breaks
        heights += sum(pc.count_substring(column, "\n").to_numpy() for column in parsed.columns)
    if heights.sum() != lines:
        return None
    empty = pa.repeat("", len(parsed))
    columns = [_trimmed_text(parsed[name].combine_chunks(), encoding) if name in wanted else empty for name in names]
    return Table(header, columns, heights.cumsum() - heights + 1, 0)


def _trimmed_text(cells: pa.Array, encoding: str) -> pa.Array:
    codes = np.frombuffer(cells.buffers()[2] or b"", np.uint8)
    if codes.max(initial=0) < 128:
        return (
            cells.view(pa.string())
            if codes.min(initial=255) > ord(" ")
            else pc.ascii_trim_whitespace(cells.view(pa.string()))
        )
    if encoding == "utf-8":
        return pc.utf8_trim_whitespace(cells.view(pa.string()))
    distinct = cells.dictionary_encode()
    texts = [cell.decode(encoding, "replace").strip() for cell in distinct.dictionary.to_pylist()]
    return pa.array(texts, pa.string()).take(distinct.indices)


def _csv_rows(body: str, delimiter: str, header_line: int) -> Iterator[tuple[int, list[str]]]:
    if '"' in body:
        body = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', body, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(body), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = header_line + 1
    try:
        for row in reader:
            yield line, row
            line = header_line + reader.line_num + 1
    except csv.Error as error:
        raise InputError(_("malformed CSV, or a truncated file ({error})", error=error), line) from None


def _from_rows(header: list[str], rows: Iterator[tuple[int, list[str]]], header_line: int) -> Table:
    width = len(header)
    named = max(n for n, title in enumerate(header, 1) if title)
    cells: list[str] = []
    lines = []
    for line, row in rows:
        if not "".join(row).strip():
            continue
        if "".join(row[width:]).strip() and sum(bool(cell.strip()) for cell in row) > 1:
            raise InputError(
                _(
                    "{count} fields under a header of {width}; is a delimiter inside a value?",
                    count=len(row),
                    width=width,
                ),
                line,
            )
        cells += row[:width] + [""] * (width - len(row))
        lines.append(line if len(row) >= named else -line)
    trimmed = pc.utf8_trim_whitespace(pa.array(cells, pa.string()))
    columns = [trimmed.take(np.arange(n, len(cells), width)) for n in range(width)]
    return Table(header, columns, np.array(lines, dtype=int), header_line)


def _tidy(table: Table) -> Table:
    """Drops empty rows. A short row keeps a negative line until the footer has been cut off."""
    if not pc.min(pc.binary_length(table.columns[0])).as_py():
        table.keep(_filled_cells(table) > 0)
    return table


def _filled_cells(table: Table) -> np.ndarray:
    return sum((pc.binary_length(column).to_numpy() > 0 for column in table.columns), np.zeros(len(table), int))
