"""Opens the warehouse itself, for the commands that need steps which are not published."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.language.messages import _


@contextmanager
def reading() -> Iterator[duckdb.DuckDBPyConnection]:
    if not settings.warehouse_path().exists():
        raise CustoError(_("there is no warehouse in {out_dir}; build it first", out_dir=settings.out_dir()))
    try:
        with duckdb.connect(str(settings.warehouse_path()), read_only=True) as warehouse:
            warehouse.execute("set search_path = 'marts,intermediate,staging,seeds'; set enable_progress_bar = false")
            yield warehouse
    except (duckdb.IOException, duckdb.CatalogException, duckdb.BinderException) as error:
        cause = str(error).splitlines()[0]
        raise CustoError(
            _("the warehouse cannot be read; wait for any build, or build again ({cause})", cause=cause)
        ) from None
