"""Finds documents that say the same: byte for byte, or row for row, as one filing saved in two encodings does."""

import glob
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

import duckdb

from custo_credito.landing import store
from custo_credito.readers.base import Reader

Entry = dict[str, Any]
HEADER = ("institution", "reference_date", "remessa", "part", "is_last_part", "row_count")
PLACE = ("document_id", "sheet", "line")


def mark_duplicates(reader: Reader, documents: list[Entry]) -> None:
    """Sets `is_duplicate` on all but the first of each."""
    seen: set[object] = set()
    for document in documents:
        identity = (document["content_hash"], reader.uses_name and store.base_name(document["file_name"]))
        document["is_duplicate"] = identity in seen and document["document_id"] is not None
        seen.add(identity)
    # Rows are compared only where the headers agree, first by a quick digest and then by a sure one. Series and curves
    # have rules of their own.
    distinct = [d for d in documents if d["row_count"] and not d["is_duplicate"] and not reader.uses_name]
    if not (groups := _alike(distinct, _header)):
        return
    with duckdb.connect() as session:
        for row_hash in ("hash({})", "hash(row({})::varchar)"):
            groups = [part for group in groups for part in _alike(group, partial(_digest, session, reader, row_hash))]
    for _, *copies in groups:
        for document in copies:
            document["is_duplicate"] = True


def _alike(documents: list[Entry], key: Callable[[Entry], object]) -> list[list[Entry]]:
    groups = defaultdict(list)
    for document in documents:
        groups[key(document)].append(document)
    return [group for group in groups.values() if len(group) > 1]


def _header(document: Entry) -> tuple[object, ...]:
    return tuple(document[name] for name in HEADER)


def _digest(session: duckdb.DuckDBPyConnection, reader: Reader, row_hash: str, document: Entry) -> tuple[object, ...]:
    folder, sums = store.source_dir(reader.source) / document["document_id"].rpartition("-")[0], []
    for table, schema in reader.tables.items():
        values = ", ".join(f'"{name}"' for name in schema.names if name not in PLACE)
        sql = f"select sum({row_hash.format(values)}) from read_parquet(?) where document_id = ?"
        sums += session.execute(
            sql, [glob.escape(str(folder / f"{table}.parquet")), document["document_id"]]
        ).fetchall()
    return tuple(sums)
