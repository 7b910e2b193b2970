"""Spreadsheets as lists of rows."""

import io
import re
import zipfile

from python_calamine import CalamineWorkbook

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.archives import DAMAGE
from custo_credito.readers.limits import limit, over
from custo_credito.readers.personal import without_cpfs

CELL_COLUMN = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]+)')
CELL_ROW = re.compile(rb'<(?:\w+:)?c [^>]*?r="[A-Z]+(\d+)')
ERROR_CELL = re.compile(rb'(<c [^>]*?t=")e(")')
STYLED_NUMBER = re.compile(
    rb'<c (r="\w+") s="(\d+)"(?: t="n")?>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([-+.\deE]{1,30})</v></c>'
)
PERCENT_CELL = "\ue000"
"""Starts the text that stands for a cell shown as a percentage, which calamine would give as a bare fraction."""
BUILT_IN_PERCENT = {b"9", b"10"}


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_sheets(data: bytes) -> dict[str, list[list[object]]]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_checked(data) if data.startswith(b"PK") else data))
        return {
            without_cpfs(name): [list(row) for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
            for name in book.sheet_names
        }
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # calamine reports some damage as a Rust panic, which is no Exception
        if isinstance(error, DAMAGE):
            raise InputError(_("the workbook is truncated or damaged")) from None
        raise InputError(_("the workbook is damaged or protected by a password")) from None


def _percent_styles(styles: bytes) -> set[int]:
    formats = set(BUILT_IN_PERCENT)
    for number, code in re.findall(rb'<numFmt numFmtId="(\d+)" formatCode="([^"]*)"', styles):
        if b"%" in re.sub(rb"&quot;.*?&quot;|\\.", b"", code):  # a quoted % does not scale the number
            formats.add(number)
    cells = styles.partition(b"<cellXfs")[2].partition(b"</cellXfs>")[0].split(b"<xf ")[1:]
    return {n for n, cell in enumerate(cells) if formats.intersection(re.findall(rb'numFmtId="(\d+)"', cell))}


def _checked(data: bytes) -> bytes:
    """Bounds the grid, which calamine allocates whole, and keeps #N/A as text, which it would read as empty."""
    archive, cells, rewritten = zipfile.ZipFile(io.BytesIO(data)), 0, {}
    percent_styles = _percent_styles(archive.read("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else set()

    def as_shown(cell: re.Match[bytes]) -> bytes:
        if int(cell[2]) not in percent_styles:
            return cell[0]
        return b'<c %s t="str"><v>%s</v></c>' % (cell[1], f"{PERCENT_CELL}{100 * float(cell[3]):.15g}%".encode())

    for name in archive.namelist():
        if name.startswith("xl/worksheets/") and name.endswith(".xml"):
            sheet = archive.read(name)
            letters = max(set(CELL_COLUMN.findall(sheet)), key=lambda text: (len(text), text), default=b"")
            width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
            cells += width * max(map(int, set(CELL_ROW.findall(sheet))), default=0)
            if cells > limit("TABLE_CELLS") // 2:
                raise InputError(over("TABLE_CELLS", _("twice the number of cells that the workbook spans")))
            kept = ERROR_CELL.sub(rb"\1str\2", STYLED_NUMBER.sub(as_shown, sheet) if percent_styles else sheet)
            if kept != sheet:
                rewritten[name] = kept
    if not rewritten:
        return data
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as out:
        for name in archive.namelist():
            out.writestr(name, rewritten.get(name) or archive.read(name))
    return copy.getvalue()
