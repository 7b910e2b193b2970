"""Bounds on what is read, set well above real files. docs/inputs.md lists them."""

import os

from custo_credito.errors import CustoError
from custo_credito.language.messages import _

MIB = 1 << 20
GIB = 1 << 30

DEFAULTS = {
    "FILE_BYTES": 16 * GIB,
    "TABLE_BYTES": 256 * MIB,
    "TABLE_CELLS": 50_000_000,
    "WORKBOOK_BYTES": 2 * GIB,
    "ARCHIVE_RATIO": 500,
    "ARCHIVE_DEPTH": 5,
    "ARCHIVE_MEMBERS": 100_000,
    "LOSS_GRID": 1 << 24,
    "XML_DEPTH": 32,
    "XML_OPERATION_ELEMENTS": 500_000,
    "XML_TAG_BYTES": 8 * MIB,
}


def limit(name: str) -> int:
    """The limit in force: CUSTO_MAX_<name> if it is set."""
    text = os.environ.get(f"CUSTO_MAX_{name}", "")
    if text and not text.isdecimal():
        raise CustoError(_("CUSTO_MAX_{name} must be a whole number, not {text!r}", name=name, text=text))
    return int(text) if text else DEFAULTS[name]


def over(name: str, what: str) -> str:
    """The cause to give when a limit is passed."""
    return _(
        "{what} is over the limit of {limit:,}; set CUSTO_MAX_{name} to raise it",
        what=what,
        limit=limit(name),
        name=name,
    )
