"""Whatever a user types, the build either ends or refuses a line of a file. No key test or engine has the last word."""

import os
import re
from importlib import import_module

import duckdb
import pytest
from awkward import FILING, awkward_tables
from graph import FILES
from support import build, read, write

from custo_credito.errors import CustoError, InputError
from custo_credito.outputs.headline import headline
from custo_credito.outputs.report import write_report

SEEDS = range(*map(int, os.environ.get("CUSTO_AWKWARD_SEEDS", "0 2").split()))
STAGING = [name for name in FILES if re.match("stg_(assumptions|histories|institutions|p|quotes|ratings)", name)]


def blank(files, name, line):
    """Empties the refused line, which keeps the others' numbers."""
    assert line > 1 and files[name][line - 1], (name, line)
    files[name][line - 1] = ""


@pytest.mark.parametrize("seed", SEEDS)
def test_a_build_or_a_refusal_by_file_and_line(seed, tmp_path, monkeypatch):
    files = awkward_tables(seed)
    # Most refusals come from staging, which builds in a moment.
    for targets in (STAGING, ()):
        while not (built := attempt(files, tmp_path, targets)):
            pass

    monkeypatch.setenv("CUSTO_OUT", str(built.out))
    write_report(tmp_path / "report.html")
    assert not re.search("529.?982", headline() + (tmp_path / "report.html").read_text(encoding="utf-8"))
    for name, frame in built.marts().items():
        assert not frame.select_dtypes("float").abs().eq(float("inf")).any(axis=None), name
        assert not re.search("529.?982.?247", frame.select_dtypes(exclude="number").to_csv()), name


def attempt(files, folder, targets):
    """The warehouse, or nothing if a line was refused."""
    for name in files:
        mend(files, name)
    data = write(folder / "data", {name: "\n".join(lines) for name, lines in files.items()} | {"scr3040/a.xml": FILING})
    try:
        return build(data, folder / "out", *targets)
    except (CustoError, duckdb.InvalidInputException) as error:
        place = re.match(r"(?:Invalid Input Error: )?(\w+/\d+\.csv), line (\d+): \w", str(error))
        assert place, error
        return blank(files, place[1], int(place[2]))


def mend(files, name):
    """Readers refuse far sooner than a build."""
    reader = import_module(f"custo_credito.readers.{name.partition('/')[0]}").READER
    while True:
        try:
            return read(reader, "\n".join(files[name]))
        except InputError as error:
            blank(files, name, error.line)
