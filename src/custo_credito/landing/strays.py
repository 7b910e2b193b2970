"""Files that are in the input folder but in none of the folders that are read."""

import os
from collections import Counter
from pathlib import Path

import pyarrow as pa
from duckdb import DuckDBPyRelation

from custo_credito import settings
from custo_credito.readers.archives import is_litter

STRAYS = pa.schema({"file_name": pa.string(), "files": pa.int64()})


def strays(listing: DuckDBPyRelation) -> pa.Table:
    counts, root, out = Counter[str](), settings.data_dir(), settings.out_dir().resolve()
    for (file,) in listing.fetchall():
        name = Path(os.path.relpath(file, root))
        top, is_folder = name.parts[0], len(name.parts) > 1
        is_read = is_folder and top.lower() in settings.FOLDERS
        is_note = top.upper().startswith(("README", "LEIA", "SYNTHETIC"))
        if not (is_read or is_note or is_litter(name.as_posix()) or (root / top).resolve() == out):
            counts[top + "/" * is_folder] += 1
    return pa.table([list(counts), list(counts.values())], schema=STRAYS)
