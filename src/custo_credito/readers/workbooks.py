"""Spreadsheets as lists of rows."""

import pickle
import subprocess
import sys
import threading

from custo_credito.errors import InputError
from custo_credito.language.messages import _, joined
from custo_credito.readers import workbook_process
from custo_credito.readers.limits import limit, over
from custo_credito.readers.personal import without_cpfs

PERCENT_CELL = workbook_process.PERCENT_CELL
ONE_AT_A_TIME = threading.Lock()


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_sheets(data: bytes) -> dict[str, list[list[object]]]:
    bounds = (limit("TABLE_CELLS") // 2, limit("TABLE_BYTES"), limit("WORKBOOK_BYTES"))
    command = [sys.executable, "-P", workbook_process.__file__, *map(str, bounds)]
    with ONE_AT_A_TIME:
        run = subprocess.run(command, input=data, capture_output=True, check=False)
    if run.returncode:
        # A process that the system kills for its memory says nothing.
        raise _refusal("memory" if b"memory" in run.stderr.lower() or not run.stderr else "damaged")
    sheets = pickle.loads(run.stdout)
    if isinstance(sheets, tuple):
        raise _refusal(*sheets)
    return {without_cpfs(name): rows for name, rows in sheets.items()}


def _refusal(cause: str, sheet: str = "", height: int = 0, width: int = 0) -> InputError:
    stray = _("look for a stray cell far from the table, or a very long text in many rows")
    causes = {
        "cells": joined("; ", [over("TABLE_CELLS", _("twice the number of cells that the workbook spans")), stray]),
        "text": joined("; ", [over("TABLE_BYTES", _("the length of the workbook's text")), stray]),
        "memory": joined("; ", [over("WORKBOOK_BYTES", _("the memory that the workbook takes to open")), stray]),
        "truncated": _("the workbook is truncated or damaged"),
        "damaged": _("the workbook is damaged or protected by a password"),
    }
    place = [_("sheet {sheet}", sheet=without_cpfs(sheet))] * bool(sheet)
    place += [_("column {title}", title=width)] * bool(width)
    return InputError(causes[cause], height or None, place=joined(", ", place))
