"""Shows landed rows to SQL. A view names each of its files, so a file that goes missing is an error and not a gap."""

import glob
from typing import Any

from duckdb import DuckDBPyConnection

from custo_credito.landing import store
from custo_credito.readers.base import Reader
from custo_credito.storage.sql import literal

WITHOUT_FILE_NAMES = ("scr3040",)
"""Too many rows to join each to its file. stg_scr3040__filings says which documents count."""


def expose(session: DuckDBPyConnection, reader: Reader, documents: list[dict[str, Any]]) -> None:
    """Makes the view raw.raw_<source>__<table> for each of the reader's tables."""
    names = {d["document_id"]: d["file_name"] for d in documents if d["document_id"] and not d["is_duplicate"]}
    keys = sorted({document.rpartition("-")[0] for document in names}) or [store.empty_key(reader)]
    files = ", ".join(f"({literal(document)}, {literal(name)})" for document, name in names.items()) or "('', '')"
    folder = store.source_dir(reader.source).absolute()
    for table in reader.tables:
        paths = ", ".join(literal(glob.escape(str(folder / key / f"{table}.parquet"))) for key in keys)
        # DuckDB would guess the rows from the first file alone. When that one is small, it holds the operations in
        # memory to join them, rather than the lookup tables.
        rows = f"read_parquet([{paths}], explicit_cardinality = 1000000000, hive_partitioning = false)"
        query = f"select * from {rows}"
        if reader.source not in WITHOUT_FILE_NAMES:
            query = f"""select files.file_name, landed.* from {rows} as landed
                join (values {files}) as files (document_id, file_name) using (document_id)"""
        view = f"raw_{reader.source}__{table}"
        if session.execute("from duckdb_tables() where schema_name = 'raw' and table_name = ?", [view]).fetchall():
            session.execute(f"drop table raw.{view}")  # earlier releases copied the rows
        session.execute(f"create or replace view raw.{view} as {query}")
