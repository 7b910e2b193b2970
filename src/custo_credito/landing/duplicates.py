"""Finds documents that say the same: byte for byte, or row for row, as one filing saved in two encodings does."""

import glob
from collections import Counter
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
    # Rows are compared only where the headers agree, which is rare. Series and curves have rules of their own.
    distinct = [d for d in documents if d["row_count"] and not d["is_duplicate"] and not reader.uses_name]
    headers = Counter(_header(document) for document in distinct)
    for document in (document for document in distinct if headers[_header(document)] > 1):
        content = (_header(document), _digest(reader, document["document_id"]))
        document["is_duplicate"] = content in seen
        seen.add(content)


def _header(document: Entry) -> tuple[object, ...]:
    return tuple(document[name] for name in HEADER)


def _digest(reader: Reader, document_id: str) -> tuple[object, ...]:
    folder, sums = store.source_dir(reader.source) / document_id.rpartition("-")[0], []
    with duckdb.connect() as session:
        for table, schema in reader.tables.items():
            values = ", ".join(f'"{name}"' for name in schema.names if name not in PLACE)
            sql = f"select sum(hash(row({values})::varchar)) from read_parquet(?) where document_id = ?"
            sums += session.execute(sql, [glob.escape(str(folder / f"{table}.parquet")), document_id]).fetchall()
    return tuple(sums)
