"""Puts a download in place only when it is whole, which is when our own reader accepts it."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import pyarrow as pa

from custo_credito.errors import InputError
from custo_credito.fetch.client import BadReplyError, Client, Reply
from custo_credito.language.messages import _, ngettext
from custo_credito.readers.archives import Members
from custo_credito.readers.base import Reader
from custo_credito.storage import disk

DOWNLOADED, REVISED, UNCHANGED, ABSENT = "downloaded", "revised", "already here", "not available"
Rows = dict[str, list[pa.Table]]
Check = Callable[[Rows], None]
"""Raises BadReplyError for rows that are readable but not all there."""
LEAST_SHARE = 0.8
"""A revision with fewer rows than this share of the stored file's is taken to be cut short."""


def rows_of(path: Path, name: str, reader: Reader) -> Rows:
    tables: Rows = {table: [] for table in reader.tables}

    def emit(table: str, rows: pa.Table | list[dict[str, Any]]) -> None:
        tables[table].append(pa.Table.from_pylist(rows, reader.tables[table]) if isinstance(rows, list) else rows)

    for stream in Members(path, path.parent):
        reader.read(name, stream, emit)
    return tables


def count(rows: Rows) -> int:
    return sum(len(part) for parts in rows.values() for part in parts)


def keep(path: Path, body: bytes, reader: Reader, check: Check | None = None) -> str:
    """Until it is accepted a download is a hidden file, which builds ignore."""
    if path.exists() and path.read_bytes() == body:
        return UNCHANGED
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.part")
    try:
        scratch.write_bytes(body)
        rows = rows_of(scratch, path.name, reader)
        if check:
            check(rows)
        stored = _stored_rows(path, reader)
        if count(rows) < LEAST_SHARE * stored:
            raise BadReplyError(
                ngettext(
                    "the reply has {count} row and the file that is here {stored}, so it stays",
                    "the reply has {count} rows and the file that is here {stored}, so it stays",
                    count(rows),
                    stored=stored,
                )
            )
        if not count(rows):
            return ABSENT
        disk.rename(scratch, path)
    except InputError as error:
        raise BadReplyError(_("the reply is not a usable file ({error})", error=error)) from None
    finally:
        scratch.unlink(missing_ok=True)
    return REVISED if stored else DOWNLOADED


def _stored_rows(path: Path, reader: Reader) -> int:
    try:
        return count(rows_of(path, path.name, reader)) if path.exists() else 0
    except InputError:
        return 0


def download(client: Client, paths: Mapping[str, Path], reader: Reader, check: Check | None = None) -> str:
    """Keeps the first address that has a file, at its path. A stored file is asked for only if it has changed."""

    def note_of(url: str) -> Path:
        return paths[url].with_name(f".{paths[url].name}.headers")

    def conditions(url: str) -> dict[str, str]:
        try:
            return json.loads(note_of(url).read_text(encoding="utf-8")) if paths[url].exists() else {}
        except (OSError, ValueError):
            return {}

    def accept(url: str, reply: Reply) -> str:
        if reply.status == 304:
            return UNCHANGED
        outcome = keep(paths[url], reply.body, reader, check)
        if outcome != ABSENT and reply.validators:
            note_of(url).write_text(json.dumps(reply.validators), encoding="utf-8")
        return outcome

    outcome = client.first_of(list(paths), accept, conditions) or ABSENT
    return UNCHANGED if outcome == ABSENT and any(path.exists() for path in paths.values()) else outcome
