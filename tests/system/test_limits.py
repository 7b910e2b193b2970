"""A file that would exhaust the memory is refused first."""

import gzip
import io
import resource
import subprocess
import sys
import zipfile

import pytest
import xlwt
from support import doc3040, workbook, write, zipped

from custo_credito.errors import InputError
from custo_credito.readers.workbooks import read_sheets


def nested(depth):
    return zipped({"a.zip": nested(depth - 1)}) if depth else b""


def sparse(path):
    with path.open("wb") as stream:
        stream.truncate(17 << 30)


def far_ods(rows):
    cell = '<table:table-cell office:value-type="string"><text:p>x</text:p></table:table-cell>'
    content = f"""<office:document-content><office:body><office:spreadsheet><table:table table:name="a">
        <table:table-row>{cell}</table:table-row>
        <table:table-row table:number-rows-repeated="{rows}"><table:table-cell/></table:table-row>
        <table:table-row><table:table-cell table:number-columns-repeated="1023"/>{cell}</table:table-row>
        </table:table></office:spreadsheet></office:body></office:document-content>"""
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind.encode(), "content.xml": content.encode(), "META-INF/manifest.xml": b"<m/>"})


def one_long_name_in_xlsx(rows):
    book = zipfile.ZipFile(io.BytesIO(workbook([["x"]])))
    cells = "".join(f'<row r="{n}"><c r="A{n}" t="s"><v>0</v></c></row>' for n in range(1, rows + 1))
    parts = {name: book.read(name) for name in book.namelist()}
    parts["xl/worksheets/sheet1.xml"] = f"<worksheet><sheetData>{cells}</sheetData></worksheet>".encode()
    return zipped(parts | {"xl/sharedStrings.xml": f"<sst><si><t>{'x' * 32_000}</t></si></sst>".encode()})


def xls(text, cells):
    """A workbook of 1997 whose cells, given by row and column, all share one text."""
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("a")
    for row, column in cells:
        sheet.write(row, column, text)
    book.save(buffer)
    return buffer.getvalue()


HEAD = doc3040().partition("</Doc3040>")[0]
OVER = [
    ("FILE_BYTES", "scr3040", sparse),
    ("ARCHIVE_RATIO", "scr3040", lambda: gzip.compress(gzip.compress(b" " * (1 << 24)) * 600)),
    ("ARCHIVE_RATIO", "scr3040", lambda: zipped({"a.zip": zipped({f"{n}": b" " * (1 << 24) for n in range(4)})})),
    ("ARCHIVE_DEPTH", "scr3040", lambda: nested(7)),
    ("ARCHIVE_MEMBERS", "scr3040", lambda: zipped(dict.fromkeys(map(str, range(100_001)), b""))),
    ("XML_DEPTH", "scr3040", lambda: HEAD + "<a>" * 10**6),
    ("XML_TAG_BYTES", "scr3040", lambda: HEAD + '<Cli Cd="' + "1" * (1 << 25)),
    ("XML_OPERATION_ELEMENTS", "scr3040", lambda: HEAD + "<Cli><Op>" + '<Gar Tp="1"/>' * 10**6),
    ("TABLE_BYTES", "portfolios", lambda: gzip.compress(b"a" * (1 << 20), 1) * 300),
    ("TABLE_CELLS", "portfolios", lambda: "portfolio;obligor;exposure;pd" + ";" * 1000 + "\n" * 10**6),
    ("TABLE_CELLS", "portfolios", lambda: workbook([["portfolio"]], {"XFD1048576": "0.00"})),
    ("TABLE_CELLS", "portfolios", lambda: far_ods(60_000)),
    ("TABLE_CELLS", "sgs", lambda: far_ods(1_000_000)),
    ("TABLE_BYTES", "portfolios", lambda: one_long_name_in_xlsx(10_000)),
    ("WORKBOOK_BYTES", "portfolios", lambda: one_long_name_in_xlsx(200_000)),
    ("WORKBOOK_BYTES", "quotes", lambda: xls("x" * 32_000, [(n // 2, n % 2) for n in range(100_000)])),
]
LAND = """import importlib, pathlib, sys
from custo_credito.errors import InputError
from custo_credito.landing.folder import land_files
path = pathlib.Path(sys.argv[2])
try:
    land_files(importlib.import_module(f"custo_credito.readers.{sys.argv[1]}").READER, [path], path.parent)
except InputError as error:
    print(error)"""


@pytest.mark.parametrize(("limit", "folder", "make"), OVER, ids=[case[0] for case in OVER])
def test_over_limit_files_are_refused_within_2_gb(tmp_path, monkeypatch, limit, folder, make):
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path / "out"))
    if make is sparse:
        sparse(tmp_path / "big")
    else:
        write(tmp_path, {"big": make()})

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (2 << 30, 2 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

    command = [sys.executable, "-c", LAND, folder, tmp_path / "big"]
    run = subprocess.run(command, preexec_fn=cap, capture_output=True, text=True)
    assert run.stdout.startswith("big"), run.stderr
    assert f"set CUSTO_MAX_{limit} to raise it" in run.stdout


def test_a_stray_cell_is_named():
    with pytest.raises(InputError, match=r"^line 60002, column 1024: "):
        read_sheets(far_ods(60_000))
