"""Opens the last whole edition with its companion, for the commands that need steps which are not published."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.storage import companion
from custo_credito.storage.publish import open_published
from custo_credito.storage.sql import literal


@contextmanager
def reading() -> Iterator[duckdb.DuckDBPyConnection]:
    """An edition of an earlier release has no companion, and is read from the warehouse itself."""
    is_older = companion.current() is None and (settings.published_dir() / settings.WAREHOUSE_FILE).exists()
    try:
        with _warehouse() if is_older else _edition() as session:
            yield session
    except (duckdb.IOException, duckdb.CatalogException, duckdb.BinderException) as error:
        raise unreadable(error) from None


def unreadable(error: duckdb.Error) -> CustoError:
    cause = str(error).splitlines()[0]
    return CustoError(_("the warehouse cannot be read; wait for any build, or build again ({cause})", cause=cause))


def _edition() -> duckdb.DuckDBPyConnection:
    """Open files stay readable when a build replaces them. If it does so while they are being opened, start again."""
    while True:
        folder, session = companion.current(), open_published()
        try:
            for name in companion.FILES if folder else ():
                session.execute(f"attach if not exists {literal(f'{folder}/{name}.duckdb')} as {name} (read_only)")
            if folder == companion.current():
                session.execute("set search_path = 'marts,steps.main,contracts.main'")
                return session
        except duckdb.Error:
            if folder == companion.current():
                session.close()
                raise
        session.close()


def _warehouse() -> duckdb.DuckDBPyConnection:
    if not settings.warehouse_path().exists():
        raise CustoError(_("there is no warehouse in {out_dir}; build it first", out_dir=settings.out_dir()))
    session = duckdb.connect(str(settings.warehouse_path()), read_only=True)
    session.execute("set search_path = 'marts,intermediate,staging,seeds'; set enable_progress_bar = false")
    return session
