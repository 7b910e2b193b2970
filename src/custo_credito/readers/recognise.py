"""Tells which folder a document belongs in, to explain why another folder's reader refused it."""

import re
from functools import partial
from pathlib import Path

from custo_credito.errors import InputError
from custo_credito.readers import (
    assumptions,
    b3,
    cosif,
    focus,
    histories,
    ifdata,
    institutions,
    portfolios,
    pricing,
    quotes,
    rates,
    ratings,
    sgs,
    xml,
)
from custo_credito.readers.archives import Members
from custo_credito.readers.limits import MIB
from custo_credito.readers.records import is_json
from custo_credito.readers.tables import HEADER_SEARCH_LINES, IsHeader, read_tables, sheet_tables
from custo_credito.readers.text import slug
from custo_credito.readers.typed import has_columns
from custo_credito.readers.workbooks import is_workbook, read_sheets

ROOTS = {"Doc3040": "scr3040", "DocTXB": "scr3050", "documento": "cosif"}
JSON_KEYS = {b'"CodInst"': "ifdata", b'"cnpj8"': "rates", b'"Reuniao"': "focus"}
HEADERS: dict[str, IsHeader] = {
    "cosif": cosif.is_header,
    "ifdata": ifdata.is_header,
    "b3": b3.is_header,
    "institutions": lambda cells: has_columns(cells, institutions.NAMES, institutions.REQUIRED),
    "histories": histories.HEADER,
    "quotes": quotes.HEADER,
    "portfolios": lambda cells: portfolios.HEADER(cells) and "defaulted" not in cells,
    "pricing": pricing.HEADER,
    "rates": rates.HEADER,
    "focus": focus.HEADER,
    "ratings": lambda cells: ratings.HEADER(cells) and "obligor" not in map(slug, cells),
    "assumptions": lambda cells: (
        assumptions.HEADER(cells) and len(assumptions.HEADER.known(cells)) == sum(map(bool, cells))
    ),
    "sgs": lambda cells: sgs.is_header(cells) or list(cells[:1]) == ["SGS"],
}


def home_of(path: Path, member: str | None, scratch: Path) -> str | None:
    """Without a `member`, an archive is judged by its first."""
    try:
        members = Members(path, scratch)
        head = next((stream.read(4 * MIB) for stream in members if member in (None, members.current)), b"")
    except (InputError, OSError):
        return None
    if xml.is_xml(head):
        text = head[:65536].decode("cp037" if head.startswith(b"\x4c\x6f") else "latin-1").replace("\x00", "")
        root = re.search(rf"<(?:\w+:)?({'|'.join(ROOTS)})\b", text)
        return ROOTS[root[1]] if root else None
    if re.match(b3.UP_TO_THE_RATE + "[+-]", head[:80].decode("latin-1")):
        return "b3"
    if re.match(rb'\W*\[\s*\{\s*"data"', head):
        return "sgs"
    if is_json(head):
        return next((folder for key, folder in JSON_KEYS.items() if key in head), None)
    return _home_of_table(head)


def _home_of_table(head: bytes) -> str | None:
    if is_workbook(head):
        try:
            read = partial(sheet_tables, {name: rows[:HEADER_SEARCH_LINES] for name, rows in read_sheets(head).items()})
        except InputError:
            return None
    else:
        head = b"\n".join(head[:65536].split(b"\n")[:-1] or [head[:65536]])
        read = partial(read_tables, head + b"\x00" * (head[:2] == b"\xff\xfe" and len(head) % 2))
    for folder, is_header in HEADERS.items():
        try:
            read(is_header, "")
        except InputError:
            continue
        return folder
    return None
