"""SGS series: the monthly press workbook, the API's JSON and CSV, the web export, and long tables of series."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import is_date, parse_date, read_dates
from custo_credito.readers.footers import drop_footer
from custo_credito.readers.headers import Header, IsHeader
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.records import is_json, json_tables
from custo_credito.readers.series_codes import code_in_name, code_in_title
from custo_credito.readers.tables import Table, cell_text, csv_table, sheet_tables
from custo_credito.readers.text import read_all, slug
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
DATE_TITLES = (
    *("data_referencia", "data_de_referencia", "data_ref", "reference_date", "ref_date", "mes_referencia", "data_base"),
    *("data", "date", "mes", "month", "periodo"),
)
"""The date that a value is of comes first, as a table may also have the date on which it was saved."""
SAVED_ON_TITLES = ("data_captura", "data_coleta", "data_extracao", "data_atualizacao", "updated_at")
VALUE_TITLES = ("valor", "value")
END_TITLES = ("datafim", "data_fim", "end_date")
CODE_TITLES = (
    "codigo",
    "code",
    "id_num",
    "sgs_code",
    "sgs",
    "codigo_sgs",
    "series_id",
    "codigo_serie",
    "serie",
    "series",
)
NAME_TITLES = ("series_name", "nome", "name", "nome_serie")
DATED = Header({"data": DATE_TITLES, "valor": VALUE_TITLES}, [["data"]])
API_CSV = b'"data";"'
EXPECTED = _("a column data and either 'valor' or series titled with their SGS codes")
UNITS = (("bilh|billion", "brl_billion"), ("milh|million", "brl_million"), ("_mil$|thousand", "brl_thousand"))
MAX_DECIMALS = 6


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    data = read_all(stream)
    if is_json(data):
        find_tables = partial(json_tables, data)
    elif is_workbook(data):
        sheets = read_sheets(data)
        if press := list(_press_sheets(sheets)):
            for table, units in press:
                _emit(table, read_dates(table, 0), {n: (int(table.header[n]), u) for n, u in units.items()}, emit)
            return Document("press_workbook", notes=[note for table, _ in press for note in table.notes])
        find_tables = partial(sheet_tables, sheets)
    else:
        find_tables = partial(_csv_tables, data)
    try:
        tables = find_tables(is_header, EXPECTED)
    except InputError as error:
        if EXPECTED not in error.cause:
            raise
        tables = find_tables(DATED, EXPECTED)
    layouts = [_read_table(name, table, emit, is_json(data) or data.startswith(API_CSV)) for table in tables]
    layout = "api_json" if is_json(data) else layouts[0]
    return Document(layout, notes=[note for table in tables for note in table.notes])


def _csv_tables(data: bytes, header: IsHeader, expected: str) -> list[Table]:
    return [csv_table(data, header, expected)]


def is_header(cells: Sequence[str]) -> bool:
    return DATED(cells) and any(slug(cell) in VALUE_TITLES or code_in_title(cell) for cell in cells)


def _read_table(name: str, table: Table, emit: Emit, is_from_api: bool) -> str:
    titles = [slug(title) for title in table.header]

    def first_of(wanted: Sequence[str]) -> int | None:
        return next((titles.index(title) for title in wanted if title in titles), None)

    when, end, value = first_of(DATE_TITLES) or 0, first_of(END_TITLES), first_of(VALUE_TITLES)
    coded = first_of(CODE_TITLES) if value is not None else None
    drop_footer(table, when, is_date)
    dates = read_dates(table, when, is_day_first=is_from_api or end is not None)
    # As SGS writes them, Portuguese files have a decimal comma and English ones a point.
    usual = {"data": ",", "date": "."}.get(titles[when], "") if table.delimiter == ";" else "." * table.has_typed_cells
    others = [n for n, title in enumerate(titles) if title and n not in (when, end, value, coded)]
    others = [n for n in others if titles[n] not in SAVED_ON_TITLES]
    series: dict[int, tuple[int, str | None]] = {
        n: (code, _unit(table.header[n].rpartition(" - ")[2]))
        for n in others
        if (code := code_in_title(table.header[n], is_strict=value is not None))
    }
    if value is None and not series:
        if len(others) != 1:
            raise table.error(
                _("the header has no column valor, and no column titled with its SGS code, as 433 - IPCA")
            )
        value = others.pop()
    for n in others:
        if n not in series and not (coded is not None and titles[n] in NAME_TITLES):
            table.notes.append(
                _("column {header} has no SGS code in its title and was not read", header=table.header[n][:40])
            )
    if value is not None and coded is not None:
        # The decimal mark is settled on the whole column, before it is cut into series.
        numbers = read_numbers(table, [value], usual=usual)[value].to_pylist()
        table.columns[value] = pa.array(["" if n is None else cell_text(n) for n in numbers], pa.string())
        for code, rows in _rows_by_code(table, coded):
            part = replace(table)
            part.keep(rows)
            _emit(part, _whole_months(part, dates.filter(rows), end), {value: (code, None)}, emit, usual)
        return "long_table"
    if value is not None:
        series[value] = (code_in_name(name), None)
    _emit(table, _whole_months(table, dates, end), series, emit, usual)
    return "web_export" if value is None else "api_csv"


def _rows_by_code(table: Table, column: int) -> Iterator[tuple[int, np.ndarray]]:
    cells = pc.replace_substring_regex(pc.fill_null(table.text(column), ""), r"[.,]0$| - .*", "")
    table.refuse(pc.invert(pc.match_substring_regex(cells, r"^\d{1,6}$")), _("the value is not an SGS code"), column)
    codes = cells.cast(pa.int32()).to_numpy()
    return ((int(code), codes == code) for code in np.unique(codes))


def _whole_months(table: Table, starts: pa.Array, end: int | None) -> pa.Array:
    """TR has several periods that start on one date. Keeps the one that ends a month later, and returns the dates."""
    if end is None or len(starts.unique()) == len(starts):
        return starts
    ends = [parse_date(text or "") for text in table.text(end).to_pylist()]
    periods = list(zip(starts.to_pylist(), ends, strict=True))
    is_month = [
        bool(last and last.day == first.day and 12 * (last.year - first.year) + last.month - first.month == 1)
        for first, last in periods
    ]
    whole = {first for (first, _), month in zip(periods, is_month, strict=True) if month}
    kept = np.array([month or first not in whole for (first, _), month in zip(periods, is_month, strict=True)])
    table.keep(kept)
    return starts.filter(kept)


def _unit(label: str) -> str | None:
    return next((unit for pattern, unit in UNITS if re.search(pattern, slug(label))), None)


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
        table.notes += [
            _("sheet {name} has two rows for {day:%Y-%m}, and neither was read", name=name, day=day) for day in twice
        ]
        table.keep(np.array([day not in twice for day in days]))
        yield table, units


def _emit(
    table: Table, dates: pa.Array, series: dict[int, tuple[int, str | None]], emit: Emit, usual: str = ""
) -> None:
    seen: dict[tuple[int, object], float] = {}
    for position, values in read_numbers(table, series, usual=usual).items():
        code, unit = series[position]
        present = np.zeros(len(values), dtype=bool)
        numbers = values.drop_null().to_numpy()
        decimals = next((n for n in range(MAX_DECIMALS) if (np.round(numbers, n) == numbers).all()), MAX_DECIMALS)
        for row, (day, value) in enumerate(zip(dates.to_pylist(), values.to_pylist(), strict=True)):
            present[row] = value is not None and (code, day) not in seen
            if value is not None and seen.setdefault((code, day), value) != value:
                raise table.error(_("series {code} has two values for {day}", code=code, day=day), row, position)
        rows = pa.table({"line": table.lines, "observed_on": dates, "value": values}).filter(present)
        constants = {"sheet": table.sheet or None, "sgs_code": code, "unit": unit, "decimals": decimals}
        for column, constant in constants.items():
            rows = rows.append_column(column, pa.repeat(constant, len(rows)))
        emit("observations", rows)


READER = Reader("sgs", 4, {"observations": OBSERVATIONS}, read, uses_name=True)
