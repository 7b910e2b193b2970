"""JSON lists of records, as BCB's services give them, brought to the form of a table."""

import json
import re
from typing import Any

import numpy as np
import pyarrow as pa

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.headers import IsHeader, no_header
from custo_credito.readers.tables import Table, cell_text, read_tables, refuse_nuls
from custo_credito.readers.text import decode
from custo_credito.readers.workbooks import is_workbook


def is_json(data: bytes) -> bool:
    start = data[:200].replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return not is_workbook(data) and start.startswith((b"[", b"{"))


def tables_or_records(data: bytes, is_header: IsHeader, expected: str) -> list[Table]:
    return json_tables(data, is_header, expected) if is_json(data) else read_tables(data, is_header, expected)


def json_tables(data: bytes, is_header: IsHeader, expected: str) -> list[Table]:
    """One table, or none for an empty list. OData wraps the list in "value"."""
    text = decode(data)
    try:
        reply: Any = json.loads(text)
    except (ValueError, RecursionError) as error:
        cause = _("malformed or truncated JSON: {error}", error=getattr(error, "msg", _("it cannot be decoded")))
        raise InputError(cause, getattr(error, "lineno", 1)) from None
    is_wrapped = isinstance(reply, dict)
    records = reply.get("value") if is_wrapped else reply
    if not isinstance(records, list):
        raise InputError(_("it is not a list of records; the service probably answered with an error"), 1)
    if is_wrapped and "@odata.nextLink" in reply:
        raise InputError(_("it is only the first page of a longer reply"), 1)
    if not records:
        return []
    keys = list(dict.fromkeys(key for record in records if isinstance(record, dict) for key in record))
    if not is_header(keys):
        raise no_header(is_header, [(1, "", keys)], _("its records do not have {expected}", expected=expected))
    for number, record in enumerate(records, 1):
        if not isinstance(record, dict) or (len(record) < len(keys) and not is_header(list(record))):
            raise InputError(
                _("a record needs {expected}", expected=expected), place=_("record {number}", number=number)
            )
    columns = [pa.array([_text(record.get(key)) for record in records], pa.string()) for key in keys]
    starts = [found.start() for found in re.finditer(r"\{", text)][is_wrapped:][: len(records)]
    lines = np.searchsorted([found.start() for found in re.finditer("\n", text)], starts) + 1
    return [refuse_nuls(Table(keys, columns, lines, 1, has_typed_cells=True))]


def _text(value: object) -> str:
    return "" if value is None else cell_text(value).strip().encode(errors="replace").decode()
