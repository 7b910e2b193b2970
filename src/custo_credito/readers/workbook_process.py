"""Opens one workbook, as a process of its own. calamine allocates a sheet's whole grid and a copy of every shared
text, whatever the file's size, and aborts when it cannot. This imports nothing of ours, so that it starts quickly."""

import contextlib
import io
import lzma
import pickle
import re
import sys
import zipfile
import zlib
from itertools import chain

from python_calamine import CalamineWorkbook

CELL_COLUMN = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]+)')
CELL_ROW = re.compile(rb'<(?:\w+:)?c [^>]*?r="[A-Z]+(\d+)')
ERROR_CELL = re.compile(rb'(<c [^>]*?t=")e(")')
STYLED_NUMBER = re.compile(
    rb'<c (r="\w+") s="(\d+)"(?: t="n")?>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([-+.\deE]{1,30})</v></c>'
)
PERCENT_CELL = "\ue000"
"""Starts the text that stands for a cell shown as a percentage, which calamine would give as a bare fraction."""
BUILT_IN_PERCENT = {b"9", b"10"}
ODS_TAG = re.compile(rb"<\w+:(?:covered-)?table(|-row|-cell)(\s[^>]*|/?)>")
ODS_REPEATS = re.compile(rb"""-repeated=["'](\d+)""")
HONEST_GROWTH = 10
"""A workbook that is merely large takes less memory than this many times its unpacked size."""
Sheets = dict[str, list[list[object]]]


class RefusedError(Exception):
    """The arguments are a word for the cause and, where known, the sheet and its last row and column."""


def open_sheets(data: bytes, most_cells: int, most_text: int) -> Sheets:
    book = CalamineWorkbook.from_filelike(io.BytesIO(_checked(data, most_cells) if data.startswith(b"PK") else data))
    sheets: Sheets = {}
    for name in book.sheet_names:
        sheet = book.get_sheet_by_name(name)
        height, width = (last + 1 for last in sheet.end or (-1, -1))
        if (most_cells := most_cells - height * width) < 0:
            raise RefusedError("cells", name, height, width)
        sheets[name] = [list(row) for row in sheet.to_python(skip_empty_area=False)]
        if (most_text := most_text - sum(len(cell) for cell in chain(*sheets[name]) if isinstance(cell, str))) < 0:
            raise RefusedError("text")
    return sheets


def _percent_styles(styles: bytes) -> set[int]:
    formats = set(BUILT_IN_PERCENT)
    for number, code in re.findall(rb'<numFmt numFmtId="(\d+)" formatCode="([^"]*)"', styles):
        if b"%" in re.sub(rb"&quot;.*?&quot;|\\.", b"", code):  # a quoted % does not scale the number
            formats.add(number)
    cells = styles.partition(b"<cellXfs")[2].partition(b"</cellXfs>")[0].split(b"<xf ")[1:]
    return {n for n, cell in enumerate(cells) if formats.intersection(re.findall(rb'numFmtId="(\d+)"', cell))}


def _ods_spans(content: bytes) -> list[tuple[int, int]]:
    """Each sheet's last row and column with a value. One tag can stand for a million rows."""
    spans, row, column = [(0, 0)], 0, 0
    for tag in ODS_TAG.finditer(content):
        count = int(repeats[1]) if (repeats := ODS_REPEATS.search(tag[2])) else 1
        if tag[1] == b"-cell":
            column += count
            if b"value" in tag[2]:
                spans[-1] = row, max(column, spans[-1][1])
        elif tag[1]:
            row, column = row + count, 0
        else:
            spans, row = [*spans, (0, 0)], 0
    return spans


def _checked(data: bytes, most_cells: int) -> bytes:
    """Bounds the grid of an xlsx or ods before it is made, and keeps #N/A as text, which would be read as empty."""
    archive, cells, rewritten = zipfile.ZipFile(io.BytesIO(data)), 0, {}
    percent_styles = _percent_styles(archive.read("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else set()

    def as_shown(cell: re.Match[bytes]) -> bytes:
        if int(cell[2]) not in percent_styles:
            return cell[0]
        return b'<c %s t="str"><v>%s</v></c>' % (cell[1], f"{PERCENT_CELL}{100 * float(cell[3]):.15g}%".encode())

    for height, width in _ods_spans(archive.read("content.xml")) if "content.xml" in archive.namelist() else ():
        if (cells := cells + height * width) > most_cells:
            raise RefusedError("cells", "", height, width)
    for name in archive.namelist():
        if name.startswith("xl/worksheets/") and name.endswith(".xml"):
            sheet = archive.read(name)
            letters = max(set(CELL_COLUMN.findall(sheet)), key=lambda text: (len(text), text), default=b"")
            width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
            height = max(map(int, set(CELL_ROW.findall(sheet))), default=0)
            cells += width * height
            if cells > most_cells:
                raise RefusedError("cells", "", height, width)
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


def _cap_memory(data: bytes, allowance: int) -> None:
    """Only Linux enforces this. Elsewhere the process takes what the machine will give."""
    unpacked = len(data)
    if data.startswith(b"PK"):
        unpacked = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist())
    with contextlib.suppress(ImportError, ValueError, OSError, OverflowError):  # as under a lower cap already
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_DATA, (allowance + HONEST_GROWTH * unpacked,) * 2)


def answer(data: bytes, most_cells: int, most_text: int, allowance: int) -> Sheets | tuple[object, ...]:
    try:
        _cap_memory(data, allowance)
        return open_sheets(data, most_cells, most_text)
    except RefusedError as refusal:
        return refusal.args
    except MemoryError:
        return ("memory",)
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError):
        return ("truncated",)
    except BaseException as error:  # calamine reports some damage as a Rust panic, which is no Exception
        return ("memory" if "PyObject" in str(error) else "damaged",)


if __name__ == "__main__":
    pickle.dump(answer(sys.stdin.buffer.read(), *map(int, sys.argv[1:])), sys.stdout.buffer)
