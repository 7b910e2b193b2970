"""SGS series: the monthly press workbook, the API's JSON and CSV, and the web export."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import IO, Any

import numpy as np
import pyarrow as pa

from custo_credito.errors import InputError
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import is_date, read_dates
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import (
    Table,
    cell_text,
    csv_table,
    drop_footer,
    sheet_tables,
)
from custo_credito.readers.text import decode, read_all, slug
from custo_credito.readers.workbooks import is_workbook, read_sheets

OBSERVATIONS = pa.schema(
    {
        "sheet": pa.string(),
        "line": pa.int64(),
        "sgs_code": pa.int32(),
        "observed_on": pa.date32(),
        "value": pa.float64(),
        "unit": pa.string(),
        "decimals": pa.int8(),
    }
)
DATE_TITLES = ("data", "date", "mes", "month", "periodo")
VALUE_TITLES = ("valor", "value")
CODED_TITLE = re.compile(r"(\d{1,6})(\s*[-–_ ].*)?", re.DOTALL)
EXPECTED = "a date column and either 'valor' or series titled with their SGS codes"
UNITS = (("bilh|billion", "brl_billion"), ("milh|million", "brl_million"), ("_mil$|thousand", "brl_thousand"))
MAX_DECIMALS = 6


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    data = read_all(stream)
    if is_workbook(data):
        sheets = read_sheets(data)
        if press := list(_press_sheets(sheets)):
            for table, units in press:
                _emit(table, 0, {n: (int(table.header[n]), unit) for n, unit in units.items()}, emit)
            return Document("press_workbook", notes=[note for table, _ in press for note in table.notes])
        tables = sheet_tables(sheets, is_header, EXPECTED)
    else:
        text = decode(data)
        if text.lstrip().startswith(("[", "{")):
            _emit(_json_table(text), 0, {1: (_code_in(name), None)}, emit, usual=".")
            return Document("api_json")
        tables = [csv_table(data, is_header, EXPECTED)]
    layout = "web_export"
    for table in tables:
        titles = [slug(title) for title in table.header]
        when = next(n for n, title in enumerate(titles) if title in DATE_TITLES)
        drop_footer(table, when, is_date)
        series: dict[int, tuple[int, str | None]] = {}
        for position, title in enumerate(table.header):
            if coded := CODED_TITLE.fullmatch(title):
                series[position] = (int(coded[1]), _unit(title.rpartition(" - ")[2]))
            elif titles[position] in VALUE_TITLES:
                series[position], layout = (_code_in(name), None), "api_csv"
            elif position != when and titles[position] not in ("", "datafim"):
                table.notes.append(f"column {title[:40]} has no SGS code in its title and was not read")
        # As SGS writes them, Portuguese files have a decimal comma and English ones a point.
        usual = {"data": ",", "date": "."}.get(titles[when], "") if table.delimiter == ";" else ""
        _emit(table, when, series, emit, usual)
    return Document(layout, notes=[note for table in tables for note in table.notes])


def is_header(cells: Sequence[str]) -> bool:
    has_series = any(slug(cell) in VALUE_TITLES or CODED_TITLE.fullmatch(cell) for cell in cells)
    return has_series and any(slug(cell) in DATE_TITLES for cell in cells)


def _code_in(name: str) -> int:
    base = re.split(r"[/!\\]", name)[-1].lower()
    found = re.search(r"(?:sgs|serie)\D?(\d{1,6})(?!\d)", base) or re.match(r"(\d{1,6})(?: \(\d+\))?\.[a-z]", base)
    if not found:
        raise InputError("an API file holds no series code, and its name has none; name it like bcdata.sgs.433.csv", 1)
    return int(found[1])


def _unit(label: str) -> str | None:
    return next((unit for pattern, unit in UNITS if re.search(pattern, slug(label))), None)


def _json_table(text: str) -> Table:
    try:
        records: Any = json.loads(text)
    except (ValueError, RecursionError) as error:
        cause = f"malformed or truncated JSON: {getattr(error, 'msg', 'it cannot be decoded')}"
        raise InputError(cause, getattr(error, "lineno", 1)) from None
    if not isinstance(records, list):
        raise InputError("it is not a list of observations; SGS probably answered with an error", 1)
    cells: tuple[list[str], list[str]] = ([], [])
    for number, record in enumerate(records, 1):
        fields = {slug(key): value for key, value in record.items()} if isinstance(record, dict) else {}
        if not {"data", "valor"} <= fields.keys():
            raise InputError('an observation needs "data" and "valor"', place=f"record {number}")
        for column, key in zip(cells, ("data", "valor"), strict=True):
            value = "" if fields[key] is None else fields[key]
            column.append(cell_text(value).strip().encode(errors="replace").decode())
    starts = np.array([found.start() for found in re.finditer(r"\{", text)][: len(records)], dtype=int)
    lines = np.searchsorted([found.start() for found in re.finditer("\n", text)], starts) + 1
    return Table(["data", "valor"], [pa.array(column, pa.string()) for column in cells], lines, 1)


def _press_sheets(sheets: dict[str, list[list[object]]]) -> Iterator[tuple[Table, dict[int, str | None]]]:
    """Each sheet with a row of codes, cut to its dated rows, and the unit of each coded column."""
    for name, rows in sheets.items():
        start = next((n for n, row in enumerate(rows) if row and str(row[0]).strip() == "SGS"), None)
        if start is None:
            continue
        header = [cell_text(cell).lstrip("\x01").strip() for cell in rows[start]]
        dated = [n for n in range(start + 1, len(rows)) if is_date(cell_text(rows[n][0]).lstrip("\x01"))]
        body = [n for n in range(start + 1, max(dated, default=start) + 1) if any(cell != "" for cell in rows[n])]
        columns = [pa.array([cell_text(rows[n][c]).strip() for n in body], pa.string()) for c in range(len(header))]
        units = {
            column: _unit(" ".join(str(row[column]) for row in rows[1:start])) or _unit(str(rows[0][0]))
            for column, title in enumerate(header)
            if re.fullmatch(r"[0-9]{1,6}", title)
        }
        for column in units:
            if "%" in " ".join(str(row[column]) for row in rows[1:start]):
                units[column] = None
        table = Table(header, columns, np.array(body, dtype=int) + 1, start + 1, sheet=name)
        # BCB's own editions sometimes mislabel a month. Which of the two rows is right cannot be told.
        days = read_dates(table, 0).to_pylist()
        twice = sorted({day for day in days if days.count(day) > 1})
        table.notes += [f"sheet {name} has two rows for {day:%Y-%m}, and neither was read" for day in twice]
        table.keep(np.array([day not in twice for day in days]))
        yield table, units


def _emit(table: Table, when: int, series: dict[int, tuple[int, str | None]], emit: Emit, usual: str = "") -> None:
    dates = read_dates(table, when)
    seen: dict[tuple[int, object], float] = {}
    for position, values in read_numbers(table, series, usual=usual).items():
        code, unit = series[position]
        present = np.zeros(len(values), dtype=bool)
        numbers = values.drop_null().to_numpy()
        decimals = next((n for n in range(MAX_DECIMALS) if (np.round(numbers, n) == numbers).all()), MAX_DECIMALS)
        for row, (day, value) in enumerate(zip(dates.to_pylist(), values.to_pylist(), strict=True)):
            present[row] = value is not None and (code, day) not in seen
            if value is not None and seen.setdefault((code, day), value) != value:
                raise table.error(f"series {code} has two values for {day}", row, position)
        rows = pa.table({"line": table.lines, "observed_on": dates, "value": values}).filter(present)
        constants = {"sheet": table.sheet or None, "sgs_code": code, "unit": unit, "decimals": decimals}
        for column, constant in constants.items():
            rows = rows.append_column(column, pa.repeat(constant, len(rows)))
        emit("observations", rows)


READER = Reader("sgs", 1, {"observations": OBSERVATIONS}, read, uses_name=True)
