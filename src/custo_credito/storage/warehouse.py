"""Opens the warehouse for a build. One that is damaged is set aside, since the inputs can make it again."""

import re
from typing import Any

import duckdb

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.language.messages import _, chosen_language

DAMAGE = re.compile(
    "corrupt|checksum|not a valid DuckDB|could not read (all|enough) bytes|serializ|replaying WAL", re.IGNORECASE
)
HEADER_BYTES = 3 * 4096
"""A DuckDB file shorter than this was cut off while being created."""
TABLES = 'select format(\'"{}"."{}"\', schema_name, table_name), table_name from duckdb_tables() where not temporary'


def claim(config: dict[str, Any], *, repairs: bool) -> duckdb.DuckDBPyConnection:
    """A connection that holds the write lock."""
    path = settings.warehouse_path()
    try:
        return _open(config, checks=repairs)
    except duckdb.Error as error:
        if re.search(r"\block\b|another process", str(error)) and not DAMAGE.search(str(error)):
            holder = re.search(r"(?:held|open) in\s+(.*?\(PID \d+\))", str(error), re.DOTALL)
            raise CustoError(
                _(
                    "{path} is open in {holder}. If that is a build, wait for it; otherwise close it. Point BI tools "
                    "at {published_dir}, which blocks nothing.",
                    path=path,
                    holder=holder[1] if holder else _("another program"),
                    published_dir=settings.published_dir(),
                )
            ) from None
        if not (repairs and path.exists() and (DAMAGE.search(str(error)) or path.stat().st_size < HEADER_BYTES)):
            raise
    for damaged in (path, path.with_suffix(".duckdb.wal")):
        if damaged.exists():
            damaged.replace(f"{damaged}.damaged")
    notice = _(
        "{path} was damaged, and is made again from the inputs. The old file is now {name}.damaged.",
        path=path,
        name=path.name,
    )
    print(notice.inside(chosen_language()))
    return _open(config, checks=False)


def _open(config: dict[str, Any], *, checks: bool) -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(str(settings.warehouse_path()), config=config)
    try:
        if checks:
            _read_what_is_kept(connection)
    except duckdb.Error:
        connection.close()
        raise
    return connection


def _read_what_is_kept(connection: duckdb.DuckDBPyConnection) -> None:
    """DuckDB checks a block when it reads it. A build reads the rows of monthly tables, and replaces all others."""
    tables = dict(connection.execute(TABLES).fetchall())
    kept = {name.removesuffix("__month_keys") for name in tables.values() if name.endswith("__month_keys")}
    for relation, name in tables.items():
        if name.removesuffix("__month_keys") in kept:
            connection.execute(f"select sum(hash(stored)) from {relation} as stored").fetchall()
        else:
            connection.execute("select count(*) from pragma_storage_info(?)", [relation]).fetchall()
