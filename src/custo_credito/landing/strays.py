"""Files that are in the input folder but in none of the folders that are read."""

import os
import tempfile
from collections import defaultdict
from pathlib import Path

import pyarrow as pa
from duckdb import DuckDBPyRelation

from custo_credito import settings
from custo_credito.readers.personal import without_cpfs
from custo_credito.readers.recognise import home_of

STRAYS = pa.schema({"file_name": pa.string(), "files": pa.int64(), "home": pa.string()})
NAMED_IN_A_FOLDER = 20


def strays(listing: DuckDBPyRelation) -> pa.Table:
    """Each with the folder that its content belongs in. Past the first few of a folder, the rest are only counted."""
    root, out = settings.data_dir(), settings.out_dir().resolve()
    by_top = defaultdict(list)
    for (file,) in sorted(listing.fetchall()):
        name = Path(os.path.relpath(file, root))
        top = name.parts[0]
        is_read = len(name.parts) > 1 and top.lower() in settings.FOLDERS
        if not is_read and settings.could_be_input(name) and (root / top).resolve() != out:
            by_top[top].append(name.as_posix())
    rows = []
    with tempfile.TemporaryDirectory(dir=out) as scratch:
        for top, names in by_top.items():
            named, rest = names[:NAMED_IN_A_FOLDER], names[NAMED_IN_A_FOLDER:]
            rows += [
                {"file_name": without_cpfs(n), "files": 1, "home": home_of(root / n, None, Path(scratch))}
                for n in named
            ]
            rows += [{"file_name": without_cpfs(f"{top}/"), "files": len(rest)}] * bool(rest)
    return pa.Table.from_pylist(rows, STRAYS)
