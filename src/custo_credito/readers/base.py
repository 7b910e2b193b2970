"""What a reader is given and what it gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Any

import pyarrow as pa

Emit = Callable[[str, pa.Table | list[dict[str, Any]]], None]
"""Takes the name of one of the reader's tables and some of its rows."""


@dataclass(frozen=True)
class Remark:
    """Something that a reader did or doubts in a row. `code` and `wording` choose its sentence in notice_wordings."""

    code: str
    wording: str = "usual"
    sheet: str | None = None
    line: int | None = None
    title: str | None = None
    """That of the column."""


@dataclass
class Document:
    """What a document says about itself."""

    layout: str
    institution: str | None = None
    reference_date: date | None = None
    remessa: int | None = None
    part: int | None = None
    is_last_part: bool | None = None
    notes: list[str] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    provision_method: str | None = None
    """A 3040's MetodApPE: C for complete, or S for simplified."""


@dataclass(frozen=True)
class Reader:
    source: str
    version: int
    """Raise it whenever the same file would give other rows, so that files land again."""
    tables: Mapping[str, pa.Schema]
    read: Callable[[str, IO[bytes], Emit], Document]
    uses_name: bool = False
    """Whether a file's name can hold data, such as a series code."""
    check: Callable[[list[dict[str, Any]]], None] | None = None
    """Refuses a set of documents that cannot stand together."""
