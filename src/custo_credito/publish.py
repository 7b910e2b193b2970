"""Copies the marts to `published/`, where readers never meet dbt's write lock or a half-built warehouse."""

import glob
import os
import shutil
import uuid
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from custo_credito import settings
from custo_credito.errors import CustoError

EDITIONS = ".published"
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


def _literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def _write(warehouse: DuckDBPyConnection, edition: Path) -> None:
    marts = {path.stem for path in (settings.project_dir() / "models/marts").rglob("*.sql")}
    # BI drivers bundle older DuckDB versions.
    with duckdb.connect(
        str(edition / settings.WAREHOUSE_FILE), config={"storage_compatibility_version": "v1.0.0"}
    ) as copy:
        copy.execute("create schema marts")
        for mart, column, comment in warehouse.execute(COMMENTS).fetchall():
            if mart in marts and column is None:
                warehouse.execute(f"copy marts.{mart} to {_literal(edition / f'{mart}.parquet')}")
                copy.execute(
                    f"create table marts.{mart} as from {_literal(glob.escape(str(edition / f'{mart}.parquet')))}"
                )
            if mart in marts and comment:
                target = f'column marts.{mart}."{column}"' if column else f"table marts.{mart}"
                copy.execute(f"comment on {target} is {_literal(comment.strip())}")
        copy.execute("checkpoint")
    for path in edition.iterdir():
        with path.open("r+b") as file:
            os.fsync(file.fileno())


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
