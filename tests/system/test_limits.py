"""A file that would exhaust the memory is refused first."""

import gzip
import resource
import subprocess
import sys

import pytest
from support import doc3040, workbook, write, zipped


def nested(depth):
    return zipped({"a.zip": nested(depth - 1)}) if depth else b""


def sparse(path):
    with path.open("wb") as stream:
        stream.truncate(17 << 30)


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
