"""Copies the marts to `published/`, where readers never meet dbt's write lock or a half-built warehouse."""

import contextlib
import glob
import os
import shutil
import uuid
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from custo_credito import kept, settings
from custo_credito.errors import CustoError
from custo_credito.sql import literal

EDITIONS = ".published"
CONTENTS = ".contents.json"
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
        _write(warehouse, edition)
        _swap_in(edition, settings.published_dir())
    finally:
        _remove_unused(editions)
    return str(settings.published_dir())


def _write(warehouse: DuckDBPyConnection, edition: Path) -> None:
    marts = {path.stem for path in (settings.project_dir() / "models/marts").rglob("*.sql")}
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
    for mart, column, comment in comments:
        target = f'column edition.marts.{mart}."{column}"' if column else f"table edition.marts.{mart}"
        statements += [f"comment on {target} is {literal(comment.strip())}"] if comment else []
    warehouse.execute("set enable_progress_bar = false")
    warehouse.execute(f"attach {path} as edition (storage_version 'v1.0.0'); create schema edition.marts")
    warehouse.execute(";".join(["begin", *statements, "commit", "checkpoint edition", "detach edition"]))
    for file in edition.iterdir():
        with file.open("r+b") as stream:
            os.fsync(stream.fileno())


def _write_parquet(warehouse: DuckDBPyConnection, mart: str, edition: Path, earlier: dict[str, Any]) -> dict[str, Any]:
    """A mart whose rows are those of the last edition keeps its file."""
    path, last = edition / f"{mart}.parquet", settings.published_dir() / f"{mart}.parquet"
    found = warehouse.execute(f"select count(*), sum(hash(stored)), version() from marts.{mart} as stored").fetchall()
    rows = kept.digest([found, warehouse.execute(f"describe marts.{mart}").fetchall()])
    if earlier.get("rows") == rows and kept.is_intact(last, earlier):
        try:
            path.hardlink_to(last)
        except OSError:  # some shared drives have no links
            shutil.copyfile(last, path)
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
            published.rename(earlier)
        link.replace(published)
    except OSError as error:
        cause = f"{published} could not be replaced ({error.strerror}); close the programs that have its files open"
        raise CustoError(cause) from None


def _remove_unused(editions: Path) -> None:
    published = settings.published_dir()
    if (editions / "earlier").exists() and not published.exists():  # stopped between the two renames
        (editions / "earlier").replace(published)
    for entry in editions.glob("*"):
        if entry.is_symlink():
            entry.unlink()
        elif entry.resolve() != published.resolve():
            shutil.rmtree(entry, ignore_errors=True)


def refuse_sample_over_real_edition() -> None:
    if settings.uses_sample() and not settings.is_sample_asked_for() and _is_edition_real():
        raise CustoError(
            f"{settings.published_dir()} holds real figures, and with no CUSTO_DATA and no files in ./data this build "
            "would replace them with the synthetic sample. Set CUSTO_DATA to your inputs, or CUSTO_SAMPLE=1 to go on."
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
        raise CustoError(f"nothing is published in {settings.out_dir()}; run a whole build first")
    connection = duckdb.connect(str(path.resolve()), read_only=True)
    connection.execute("use marts")
    return connection


def count_rows(published: DuckDBPyConnection, mart: str) -> int:
    """Zero for a mart that the release which published this copy did not have."""
    sizes = published.execute("select estimated_size from duckdb_tables() where table_name = ?", [mart]).fetchall()
    return sizes[0][0] if sizes else 0
