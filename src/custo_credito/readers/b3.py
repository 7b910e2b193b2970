"""B3's reference rates: TaxaSwap.txt, however it is packed, and the web page's CSV."""

import re
from collections.abc import Sequence
from datetime import date, datetime
from typing import IO, Any

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.footers import drop_footer
from custo_credito.readers.headers import Header
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import read_tables
from custo_credito.readers.text import decode, read_all, slug
from custo_credito.readers.workbooks import is_workbook

VERTICES = pa.schema(
    {
        "line": pa.int64(),
        "curve_date": pa.date32(),
        "curve_code": pa.string(),
        "calendar_days": pa.int32(),
        "business_days": pa.int32(),
        "rate_pct_aa": pa.float64(),
    }
)
UP_TO_THE_RATE = r"[0-9]{11}([0-9]{8})..(.{5}).{15}([0-9]{5})([0-9]{5})"
RECORD = re.compile(UP_TO_THE_RATE + r"([+-][0-9]{14})[FM].{5}")
OLD_RECORDS = {
    67: re.compile(UP_TO_THE_RATE + r"([+-][0-9]{14})[FM]?"),
    65: re.compile(UP_TO_THE_RATE + r"([+-][0-9]{12})[FM]?"),
}
LAST_OLD_YEAR = "2003"
"""A later record cut short could pass for an old one, at a hundredth of its rate."""
RECORD_START = re.compile(r"\s*[0-9]{19}")
COLUMNS = {
    "description": ("descricao_da_taxa", "descricao", "rate_description"),
    "business_days": ("dias_uteis",),
    "calendar_days": ("dias_corridos",),
    "rate": ("preco_taxa", "taxa", "price_rate"),
}
HEADER = Header(COLUMNS, [list(COLUMNS)])
WEB_CODES = {"dixpre": "PRE", "pre": "PRE", "dolarxpre": "DP", "dolxpre": "DP", "libor": "LIB"}
WEB_CODES |= {"dixipca": "DIC", "dixigpm": "DIM", "trxpre": "TP"}
USED_CURVES = set(WEB_CODES.values())
DATES_IN_NAMES = (
    (r"(?<!\d)(\d{4})[-_.]?(\d\d)[-_.]?(\d\d)(?!\d)", "%Y%m%d"),
    (r"(?<!\d)(\d\d)[-_.]?(\d\d)[-_.]?(\d{4})(?!\d)", "%d%m%Y"),
    (r"(?i)\bTS(\d{6})(?!\d)", "%y%m%d"),
)
MAX_DAYS = 99_999


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    data = read_all(stream)
    text = "" if is_workbook(data) else decode(data)
    if RECORD_START.match(text):
        layout, (rows, notes) = "taxa_swap", (_fixed_width(text), list[str]())
    else:
        layout, (rows, notes) = "web_csv", _web_csv(data, name)
    vertices: dict[tuple[object, ...], dict[str, Any]] = {}
    for row in rows:
        first = vertices.setdefault((row["curve_date"], row["curve_code"], row["calendar_days"]), row)
        if row["curve_code"] in USED_CURVES:
            if first["rate_pct_aa"] != row["rate_pct_aa"]:
                raise InputError(
                    _(
                        "curve {curve_code} has two rates for {calendar_days} days",
                        curve_code=row["curve_code"],
                        calendar_days=row["calendar_days"],
                    ),
                    row["line"],
                )
            if row["rate_pct_aa"] <= -100 or not 0 <= row["business_days"] <= row["calendar_days"]:
                raise InputError(_("the vertex has an impossible rate or number of days"), row["line"])
    if not any(row["curve_code"] in USED_CURVES for row in rows):
        notes.append(_("it has none of the curves that are used: DI x Pré, IPCA, IGP-M, TR, dollar x Pré and Libor"))
    emit("vertices", list(vertices.values()))
    return Document(layout, reference_date=max((row["curve_date"] for row in rows), default=None), notes=notes)


def _fixed_width(text: str) -> list[dict[str, Any]]:
    rows, days, first = [], {}, text.lstrip().partition("\n")[0].strip()
    forms = OLD_RECORDS.items() if first[11:15] <= LAST_OLD_YEAR else ()
    width, form = next(((width, form) for width, form in forms if form.fullmatch(first)), (72, RECORD))
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        record = form.fullmatch(line.strip())
        if not record:
            raise InputError(
                _("it is not a {width}-character TaxaSwap record; is the file truncated?", width=width), number
            )
        day, code, calendar_days, business_days, rate = record.groups()
        if day not in days:
            days[day] = _day(day, "%Y%m%d")
        if not days[day]:
            raise InputError(_("the curve's date is impossible"), number)
        if code.strip() in USED_CURVES:  # a day's file has a hundred others
            values = (number, days[day], code.strip(), int(calendar_days), int(business_days), int(rate) / 1e7)
            rows.append(dict(zip(VERTICES.names, values, strict=True)))
    return rows


def is_header(cells: Sequence[str]) -> bool:
    return HEADER(cells)


def _web_csv(data: bytes, name: str) -> tuple[list[dict[str, Any]], list[str]]:
    tables = read_tables(data, HEADER, _("Descrição da Taxa, Dias Úteis, Dias Corridos and Preço/Taxa"))
    day, rows = _date_in(name), []
    for table in tables:
        at = table.find(COLUMNS)
        drop_footer(table, at["calendar_days"], lambda cell: cell[:1].isdigit())
        # Days are whole, so 1.080 can only be a thousand and eighty.
        for column in (at["calendar_days"], at["business_days"]):
            table.columns[column] = pc.replace_substring_regex(table.columns[column], r"^(\d+)[.,](\d{3})$", r"\1\2")
        numeric = [at["calendar_days"], at["business_days"], at["rate"]]
        numbers = read_numbers(table, numeric, usual="," if table.delimiter == ";" else "")
        for column, values in ({at["description"]: table.text(at["description"])} | numbers).items():
            table.refuse(pc.is_null(values), _("the value is missing"), column)
        for column in numeric[:2]:
            days = numbers[column].to_numpy()
            table.refuse(
                (days % 1 != 0) | (days < 0) | (days > MAX_DAYS), _("the value is not a number of days"), column
            )
        columns = [table.text(at["description"]), *(numbers[column] for column in numeric)]
        for line, label, calendar, business, rate in zip(table.lines, *(c.to_pylist() for c in columns), strict=True):
            code = WEB_CODES.get(slug(label).replace("_", ""), label)
            rows.append(dict(zip(VERTICES.names, (line, day, code, int(calendar), int(business), rate), strict=True)))
    return rows, [note for table in tables for note in table.notes]


def _day(text: str, form: str) -> date | None:
    try:
        day = datetime.strptime(text, form).date()
    except ValueError:
        return None
    return day if 1990 <= day.year < 2100 else None


def _date_in(name: str) -> date:
    base = re.split(r"[/!\\]", name)[-1]
    days = {_day("".join(m.groups()), form) for pattern, form in DATES_IN_NAMES for m in re.finditer(pattern, base)}
    found = [day for day in days if day]
    if len(found) != 1:
        raise InputError(_("B3's CSV holds no date, so its name must hold exactly one, as in PRE_2026-03-27.csv"), 1)
    return found[0]


READER = Reader("b3", 3, {"vertices": VERTICES}, read, uses_name=True)
