"""Copies the marts to `published/`, where readers never meet dbt's write lock or a half-built warehouse."""

import contextlib
import glob
import os
import shutil
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.storage import companion, disk, kept
from custo_credito.storage.sql import literal

EDITIONS = ".published"
CONTENTS, DESCRIPTIONS, OUTDATED = ".contents.json", ".descriptions.json", "OUTDATED.txt"
COMMENTS = """
    select table_name, null, comment from duckdb_tables() where schema_name = 'marts'
    union all
    select table_name, column_name, comment from duckdb_columns() where schema_name = 'marts'
"""


def publish(warehouse: DuckDBPyConnection) -> str:
    editions = settings.out_dir() / EDITIONS
    _remove_unused(editions)
    edition = editions / uuid.uuid4().hex[:12]
    edition.mkdir(parents=True)
    try:
        warehouse.execute("set enable_progress_bar = false")
        # Filling a table keeps one core busy, so the two files are written side by side.
        with warehouse.cursor() as other, ThreadPoolExecutor(1) as pool:
            other.execute("set enable_progress_bar = false")
            private = pool.submit(copy_context().run, companion.write, other, edition)
            _write(warehouse, edition)
            private.result()
        _swap_in(edition, settings.published_dir())
    finally:
        _remove_unused(editions)
    return str(settings.published_dir())


def mart_names() -> set[str]:
    return {path.stem for path in (settings.project_dir() / "models/marts").rglob("*.sql")}


def _write(warehouse: DuckDBPyConnection, edition: Path) -> None:
    marts = mart_names()
    comments = [row for row in warehouse.execute(COMMENTS).fetchall() if row[0] in marts]
    earlier = kept.load(settings.published_dir() / CONTENTS)
    contents = {
        mart: _write_parquet(warehouse, mart, edition, earlier.get(mart, {}))
        for mart, column, _ in comments
        if column is None
    }
    kept.save(edition / CONTENTS, contents)
    # Written afresh, or its free blocks would hold rows of earlier editions. BI drivers bundle older DuckDB versions.
    path = literal(edition / settings.WAREHOUSE_FILE)
    statements = [f"create table edition.marts.{mart} as from marts.{mart}" for mart in contents]
    statements += _commenting("edition.marts", comments)
    kept.save(edition / DESCRIPTIONS, {"comments": comments})
    warehouse.execute(f"attach {path} as edition (storage_version 'v1.0.0'); create schema edition.marts")
    warehouse.execute(";".join(["begin", *statements, "commit", "checkpoint edition", "detach edition"]))
    for file in edition.iterdir():
        with file.open("r+b") as stream:
            os.fsync(stream.fileno())


def _commenting(schema: str, comments: list[Any]) -> list[str]:
    return [
        "comment on "
        + (f'column {schema}.{mart}."{column}"' if column else f"table {schema}.{mart}")
        + f" is {literal(comment.strip())}"
        for mart, column, comment in comments
        if comment
    ]


def _write_parquet(warehouse: DuckDBPyConnection, mart: str, edition: Path, earlier: dict[str, Any]) -> dict[str, Any]:
    """A mart whose rows are those of the last edition keeps its file."""
    path, last = edition / f"{mart}.parquet", settings.published_dir() / f"{mart}.parquet"
    found = warehouse.execute(f"select count(*), sum(hash(stored)), version() from marts.{mart} as stored").fetchall()
    rows = kept.digest([found, warehouse.execute(f"describe marts.{mart}").fetchall()])
    if earlier.get("rows") == rows and kept.is_intact(last, earlier):
        disk.link_or_copy(last, path)
    else:
        warehouse.execute(f"copy marts.{mart} to {literal(path)}")
    return kept.describe(path) | {"rows": rows}


def _swap_in(edition: Path, published: Path) -> None:
    """`published` is a link, so that one rename changes every file at once."""
    link = edition.with_name("link")
    try:
        link.symlink_to(Path(EDITIONS, edition.name), target_is_directory=True)
    except OSError:  # Windows and some shared drives have no links
        link = edition
    earlier = edition.with_name("earlier")
    try:
        if published.is_dir() and not (published.is_symlink() and link.is_symlink() and os.name == "posix"):
            disk.rename(published, earlier)
        disk.rename(link, published)
    except OSError:
        _replace_each_file(edition, published)


def _replace_each_file(edition: Path, published: Path) -> None:
    """Windows renames no folder that has an open file. A notebook's DuckDB file then stays, marked as outdated."""
    published.mkdir(exist_ok=True)
    for file in sorted(edition.iterdir(), key=lambda file: file.suffix == ".duckdb"):
        if file.suffix == ".duckdb":
            (published / OUTDATED).write_text("The .duckdb file is of an earlier build. Close it, and build again.\n")
        try:
            disk.rename(file, published / file.name)
        except OSError as error:
            if file.suffix != ".duckdb":
                raise CustoError(
                    _(
                        "{path} could not be replaced ({cause}); close the program that has it open, and build again",
                        path=published / file.name,
                        cause=error.strerror,
                    )
                ) from None
            return
    (published / OUTDATED).unlink()


def _remove_unused(editions: Path) -> None:
    published = settings.published_dir()
    if (editions / "earlier").exists() and not published.exists():  # stopped between the two renames
        (editions / "earlier").replace(published)
    for entry in editions.glob("*"):
        if entry.is_symlink():
            entry.unlink()
        elif entry.resolve() != published.resolve():
            shutil.rmtree(entry, ignore_errors=True)
    companion.remove_unused()


def refuse_sample_over_real_edition() -> None:
    if settings.uses_sample() and not settings.is_sample_asked_for() and _is_edition_real():
        raise CustoError(
            _(
                "{published_dir} holds real figures, and with no CUSTO_DATA and no files in ./data this build would "
                "replace them with the synthetic sample. Set CUSTO_DATA to your inputs, or CUSTO_SAMPLE=1 to go on.",
                published_dir=settings.published_dir(),
            )
        )


def _is_edition_real() -> bool:
    """Any mart that can still be read says so."""
    with duckdb.connect() as session:
        for path in settings.published_dir().glob("*.parquet"):
            with contextlib.suppress(duckdb.Error):
                first = "select is_synthetic from read_parquet(?) limit 1"
                for (is_synthetic,) in session.execute(first, [glob.escape(str(path))]).fetchall():
                    return not is_synthetic
    return False


def open_published() -> DuckDBPyConnection:
    path = settings.published_dir() / settings.WAREHOUSE_FILE
    if not path.exists():
        raise CustoError(_("nothing is published in {out_dir}; run a whole build first", out_dir=settings.out_dir()))
    if not path.with_name(OUTDATED).exists():
        with contextlib.suppress(duckdb.Error):  # a notebook has it open for writing
            connection = duckdb.connect(str(path.resolve()), read_only=True)
            connection.execute("use marts; set enable_progress_bar = false")
            return connection
    connection, folder = duckdb.connect(), path.parent.resolve()
    connection.execute("create schema marts; use marts; set enable_progress_bar = false")
    for file in folder.glob("*.parquet"):
        connection.execute(f"create table {file.stem} as from read_parquet({literal(glob.escape(str(file)))})")
    for statement in _commenting("marts", kept.load(folder / DESCRIPTIONS).get("comments", [])):
        connection.execute(statement)
    return connection


def rows_of(session: DuckDBPyConnection, query: str, *parameters: object) -> list[dict[str, Any]]:
    result = session.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def count_rows(published: DuckDBPyConnection, mart: str) -> int:
    """Zero for a mart that the release which published this copy did not have."""
    sizes = published.execute("select estimated_size from duckdb_tables() where table_name = ?", [mart]).fetchall()
    return sizes[0][0] if sizes else 0
