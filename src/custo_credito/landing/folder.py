"""Lands one input folder. Each raw dbt model is a call to `land`."""

import glob
import json
import os
import shutil
from collections import Counter
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from custo_credito import settings
from custo_credito.errors import InputError
from custo_credito.landing import store
from custo_credito.landing.duplicates import mark_duplicates
from custo_credito.landing.hashes import Hashes
from custo_credito.landing.views import expose
from custo_credito.language.messages import _, joined
from custo_credito.readers.base import Reader, Remark
from custo_credito.readers.litter import is_litter
from custo_credito.readers.personal import without_cpfs

WORKERS = min(os.cpu_count() or 1, 4)
MANIFEST = pa.schema(
    {
        "source": pa.string(),
        "file_name": pa.string(),
        "document_id": pa.string(),
        "content_hash": pa.string(),
        "layout": pa.string(),
        "institution": pa.string(),
        "reference_date": pa.date32(),
        "remessa": pa.int32(),
        "part": pa.int32(),
        "is_last_part": pa.bool_(),
        "row_count": pa.int64(),
        "is_duplicate": pa.bool_(),
        "notes": pa.string(),
        "notes_pt": pa.string(),
        "landed_by": pa.string(),
        "remarks": pa.string(),
        "provision_method": pa.string(),
    }
)


def land(reader: Reader, listing: DuckDBPyRelation, session: DuckDBPyConnection | None = None) -> pa.Table:
    """Lands the files that `listing` names, and returns a row for each document. A `session` gets views of the rows."""
    try:
        documents = land_files(reader, [Path(file) for (file,) in listing.fetchall()], settings.data_dir())
    except InputError as error:
        raise InputError(error.message) from None  # dbt prints the traceback, so keep it short
    if session:
        expose(session, reader, documents.to_pylist())
    return documents


def land_files(reader: Reader, paths: list[Path], root: Path) -> pa.Table:
    folder, scratch = store.source_dir(reader.source), store.scratch_dir(reader.source)
    shutil.rmtree(scratch, ignore_errors=True)
    for directory in (folder, scratch):
        directory.mkdir(parents=True, exist_ok=True)
    hashes = Hashes(store.hashes_path(reader.source))
    names = {Path(os.path.relpath(path, root)).as_posix(): path for path in paths}
    keys = {store.empty_key(reader)}
    documents: list[dict[str, Any]] = []
    try:
        for key in keys:
            if store.load(reader, key) is None:
                store.write(reader, key, None, "", "")
        wanted = sorted(name for name in names if not is_litter(name))
        # Arrow and zlib release the GIL. A refusal stops no other file, so that one build shows them all.
        pool = ThreadPoolExecutor(WORKERS)
        try:
            content, refusals = _results({name: pool.submit(hash_of, hashes, names[name], name) for name in wanted})
            key_by_name = {name: store.key_of(reader, name, content[name]) for name in content}
            first = {key: name for name, key in reversed(key_by_name.items())}
            jobs = {
                key: pool.submit(land_file, reader, key, names[name], name, content[name])
                for name, key in key_by_name.items()
                if first[key] == name
            }
            landed, refused = _results(jobs)
            refuse_all(sorted(refusals + refused, key=lambda error: error.file))
            for name, key in key_by_name.items():
                documents += _describe(reader, name, content[name], landed[key])
            keys |= jobs.keys()
        finally:
            pool.shutdown(cancel_futures=True)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    for name, copies in Counter(document["file_name"] for document in documents).items():
        if copies > 1:
            raise InputError(_("two files have this name once their CPFs are hidden; rename one"), file=name)
    mark_duplicates(reader, documents)
    if reader.check:
        reader.check([document for document in documents if document["document_id"] and not document["is_duplicate"]])
    hashes.save()
    # A removed file's rows go too: they may be confidential, and Spark reads this folder by pattern.
    for stale in [entry for entry in folder.iterdir() if entry.name not in keys]:
        scratch.mkdir()
        stale.rename(scratch / "stale")
        shutil.rmtree(scratch)
    return pa.Table.from_pylist(documents, MANIFEST)


def _results(jobs: dict[str, Future[Any]]) -> tuple[dict[str, Any], list[InputError]]:
    results, refusals = {}, []
    for name, job in jobs.items():
        try:
            results[name] = job.result()
        except InputError as error:
            refusals.append(error.with_traceback(None))  # whose frames hold the file's rows
    return results, refusals


def refuse_all(refusals: list[InputError]) -> None:
    """Several refusals become one, with a line for each."""
    if refusals:
        raise refusals[0] if len(refusals) == 1 else InputError(joined("\n", refusals))


def hash_of(hashes: Hashes, path: Path, name: str) -> str:
    try:
        return hashes.of(path)
    except (InputError, OSError) as error:
        raise InputError(getattr(error, "strerror", None) or joined("", [error]), file=name) from None


def land_file(reader: Reader, key: str, path: Path, name: str, content_hash: str) -> list[dict[str, Any]]:
    if (documents := store.load(reader, key)) is not None:
        return documents
    try:
        store.write(reader, key, path, name, content_hash)
    except OSError as error:
        cause = _(
            "its rows could not be written under {out_dir}; is the disk full? ({error})",
            out_dir=settings.out_dir(),
            error=error,
        )
        raise InputError(cause, file=name) from None
    return store.load(reader, key) or []


def _describe(reader: Reader, name: str, content_hash: str, entries: list[dict[str, Any]]) -> list[dict[str, Any]]:
    nothing = {"document_id": None, "member": "", "layout": "empty_archive", "row_count": 0, "reference_date": None}
    documents = []
    for entry in entries or [
        nothing | {"content_hash": content_hash} | store.notes_of([_("the archive holds no file")])
    ]:
        day = entry["reference_date"]
        shown = without_cpfs(name + entry["member"])
        renamed = [asdict(Remark("replaced_name", "file"))] * (shown != name + entry["member"])
        documents.append(
            entry
            | {"source": reader.source, "file_name": shown, "remarks": json.dumps(entry.get("remarks", []) + renamed)}
            | {notes: "; ".join(entry[notes]) or None for notes in ("notes", "notes_pt")}
            | {"reference_date": date.fromisoformat(day) if day else None, "landed_by": store.landed_by()}
        )
    return documents


def landed_rows(session: DuckDBPyConnection, reader: Reader, files: DuckDBPyRelation, table: str) -> DuckDBPyRelation:
    """One of the reader's tables over all of `files`, each row with its file's name."""
    pattern = f"{glob.escape(str(store.source_dir(reader.source)))}/*/{table}.parquet".replace("'", "''")
    return session.sql(
        f"select files.file_name, landed.* from read_parquet('{pattern}') as landed "
        f"join ({files.sql_query()}) as files using (document_id) where not files.is_duplicate"
    )
