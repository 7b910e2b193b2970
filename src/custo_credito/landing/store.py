"""One input file's landed folder: a Parquet file for each of the reader's tables, and a list of its documents."""

import hashlib
import re
import tempfile
from collections import Counter
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from custo_credito import settings
from custo_credito.errors import InputError
from custo_credito.language.messages import _, worded
from custo_credito.readers.archives import Members, Metered
from custo_credito.readers.base import Reader
from custo_credito.readers.recognise import home_of
from custo_credito.storage import disk, kept

FORMAT_VERSION = 1
"""The layout of landed folders. It is part of their path and of each folder's list of documents."""
INDEX = "documents.json"
ROW_GROUP = 122_880


def source_dir(source: str) -> Path:
    return settings.out_dir() / "landed" / f"v{FORMAT_VERSION}" / source


def hashes_path(source: str) -> Path:
    return source_dir(source).with_suffix(".hashes.json")


def scratch_dir(source: str) -> Path:
    return settings.out_dir() / "landed" / "unfinished" / source


def schema_of(reader: Reader, table: str) -> pa.Schema:
    return reader.tables[table].insert(0, pa.field("document_id", pa.string()))


def key_of(reader: Reader, name: str, content_hash: str) -> str:
    parts = [content_hash, str(reader.version), base_name(name) if reader.uses_name else ""]
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:24]


def empty_key(reader: Reader) -> str:
    """A landed folder with no rows, which gives SQL the columns when there are no files."""
    return f"empty-{reader.version}"


def landed_by() -> str:
    return kept.made_by(("readers", "landing", "language"), ("numpy", "pyarrow", "python-calamine"))


def base_name(name: str) -> str:
    return re.split("[/!]", name)[-1]


def notes_of(notes: list[str]) -> dict[str, list[str]]:
    """A landed file is not read again, so its notes are kept in both languages."""
    return {"notes": [worded(note, "en") for note in notes], "notes_pt": [worded(note, "pt") for note in notes]}


class _Writer:
    """Buffers rows into row groups, so that memory is bounded and small documents share one."""

    def __init__(self, path: Path, schema: pa.Schema) -> None:
        self.schema = schema
        self.pending: list[pa.Table] = []
        self.pending_rows = 0
        # Dictionaries pay for repeated text and codes; on amounts and identifiers they only cost time.
        repeated = [f.name for f in schema if not pa.types.is_floating(f.type) and f.type != pa.int64()]
        repeated = [name for name in repeated if name not in ("Cd", "Contrt", "obligor")]
        filtered_by = [name for name in ("document_id", "reference_month") if name in schema.names]
        self.file = pq.ParquetWriter(
            path, schema, compression="lz4", use_dictionary=repeated, write_statistics=filtered_by
        )

    def add(self, document_id: str, rows: pa.Table | list[dict[str, Any]]) -> None:
        own = self.schema.remove(0)
        table = pa.Table.from_pylist(rows, own) if isinstance(rows, list) else rows.select(own.names)
        if table.schema != own:
            table = table.cast(own)
        self.pending.append(table.add_column(0, "document_id", pa.repeat(document_id, len(table))))
        self.pending_rows += len(table)
        if self.pending_rows >= ROW_GROUP:
            self.flush()

    def flush(self) -> None:
        if self.pending_rows:
            self.file.write_table(pa.concat_tables(self.pending))
        self.pending, self.pending_rows = [], 0


def load(reader: Reader, key: str) -> list[dict[str, Any]] | None:
    """The documents landed under a key, or None if they are absent, damaged or from other code or libraries."""
    folder = source_dir(reader.source) / key
    index = kept.load(folder / INDEX)
    if [index.get(name) for name in ("format_version", "landed_by", "key")] != [FORMAT_VERSION, landed_by(), key]:
        return None
    is_whole = all(kept.is_intact(folder / f"{table}.parquet", index["files"][table]) for table in reader.tables)
    return index["documents"] if is_whole else None


def write(reader: Reader, key: str, path: Path | None, name: str, content_hash: str) -> None:
    """Parses a file into a scratch folder, then renames that into place. Without a path, lands no rows."""
    scratch = Path(tempfile.mkdtemp(dir=scratch_dir(reader.source)))
    folder = scratch / key
    folder.mkdir()
    writers = {table: _Writer(folder / f"{table}.parquet", schema_of(reader, table)) for table in reader.tables}
    try:
        documents = _read(reader, key, Members(path, scratch), name, content_hash, writers) if path else []
        for writer in writers.values():
            writer.flush()
    finally:
        for writer in writers.values():
            writer.file.close()
    files = {table: kept.describe(folder / f"{table}.parquet") for table in reader.tables}
    origin = {"format_version": FORMAT_VERSION, "landed_by": landed_by(), "key": key}
    kept.save(folder / INDEX, origin | {"files": files, "documents": documents})
    target = source_dir(reader.source) / key
    if target.exists():
        target.rename(scratch / "damaged")
    disk.rename(folder, target)


def _read(
    reader: Reader, key: str, members: Members, name: str, content_hash: str, writers: dict[str, _Writer]
) -> list[dict[str, Any]]:
    documents: list[dict[str, Any]] = []
    entry: dict[str, Any] = {}
    counts = Counter[str]()

    def emit(table: str, rows: pa.Table | list[dict[str, Any]]) -> None:
        writers[table].add(entry["document_id"], rows)
        counts[table] += len(rows)
        # IF.data's register has lenders and no items, and is not empty for that.
        entry["row_count"] = counts[next(iter(writers))] or counts["lenders"]

    try:
        for stream in members:
            entry = {"document_id": f"{key}-{len(documents)}", "member": members.current, "row_count": 0}
            counts.clear()
            document = reader.read(name + members.current, stream, emit)
            entry |= asdict(document) | notes_of(document.notes)
            entry["content_hash"] = stream.raw.digest.hexdigest() if isinstance(stream.raw, Metered) else content_hash
            documents.append(entry)
    except InputError as error:
        error.file = name + members.current
        home = home_of(members.path, members.current, members.scratch) if not entry.get("row_count") else None
        if home and home != reader.source:
            raise InputError(_("it is in the wrong folder; move it to {home}/", home=home), file=error.file) from None
        raise
    return documents
