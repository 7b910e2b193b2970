"""Dates as people write them. The day comes before the month, as in Brazil."""

import re
from datetime import date, timedelta
from functools import lru_cache

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.readers.tables import Table
from custo_credito.readers.text import slug

MONTH_NAMES = (
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
    "january february march april may june july august september october november december",
)
MONTHS = {
    spelling: number
    for names in MONTH_NAMES
    for number, name in enumerate(names.split(), 1)
    for spelling in (name, name[:3])
}
EXCEL_EPOCH = date(1899, 12, 30)
CENTURY_PIVOT = 70
TIME_OF_DAY = re.compile(r"[ T]\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*(Z|[+-]\d\d:?\d\d|[AP]M)?$")
FORMS = [
    re.compile(form)
    for form in (
        r"(?P<y>\d{4})_(?P<m>\d\d?|[a-z]+)(_(?P<d>\d\d?))?",
        r"(?P<y>(19|20)\d\d)(?P<m>\d\d)(?P<d>\d\d)?",
        r"((?P<d>\d\d?)_)?(?P<m>\d\d?|[a-z]+)_(?P<y>\d{4}|\d\d)",
        r"(?P<m>[a-z]+)_(?P<d>\d\d?)_(?P<y>\d{4})",
    )
]


@lru_cache(maxsize=65536)
def parse_date(text: str) -> date | None:
    """The date, or None if the text is not one. A month alone gives its first day."""
    text = TIME_OF_DAY.sub("", text.strip())
    if re.fullmatch(r"[2-6][0-9]{4}([.,]0+)?", text):
        return EXCEL_EPOCH + timedelta(days=int(text[:5]))
    words = slug(text).replace("_de_", "_")
    found = next(filter(None, (form.fullmatch(words) for form in FORMS)), None)
    if not found:
        return None
    year = int(found["y"])
    if len(found["y"]) == 2:
        year += 2000 if year < CENTURY_PIVOT else 1900
    month = int(found["m"]) if found["m"].isdigit() else MONTHS.get(found["m"], 0)
    try:
        return date(year, month, int(found["d"] or 1)) if 1900 <= year < 2200 else None
    except ValueError:
        return None


def is_date(text: str) -> bool:
    return parse_date(text) is not None


def read_dates(table: Table, column: int, *, is_day_first: bool = False, may_be_blank: bool = False) -> pa.Array:
    """`is_day_first` is for a service's own reply, where the order is not in doubt."""
    cells = pc.fill_null(table.text(column), "").dictionary_encode()
    spellings = cells.dictionary.to_pylist()
    days = [parse_date(text) for text in spellings]
    dates = pa.array(days, pa.date32()).take(cells.indices)
    is_bad = pc.and_(pc.is_null(dates), pc.is_valid(table.text(column))) if may_be_blank else pc.is_null(dates)
    table.refuse(is_bad, _("the value is not a date (the day comes before the month)"), column)
    # Monthly dates saved in the American order all read as the first twelve days of January.
    slashed = [day for day, text in zip(days, spellings, strict=True) if day and re.match(r"\d\d?\D\d\d?\D\d", text)]
    could_be_months = len(slashed) > 1 and not is_day_first
    if could_be_months and all(d.month == 1 and d.day <= 12 for d in slashed) and any(d.day > 1 for d in slashed):
        raise table.error(_("the dates are ambiguous: they look month-first; write them as yyyy-mm-dd"), 0, column)
    return dates


def month_of_flag(text: str) -> date:
    """The first day of the month that a command's `--month` names."""
    if day := parse_date(text):
        return day.replace(day=1)
    raise CustoError(_("--month is {month}, but must be a month, as 2025-06", month=text))
