"""What must happen around dbt's connection to the warehouse, so that `dbt build` is the whole job."""

import gc
import re
from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt_common.exceptions import DbtRuntimeError

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.publish import publish

HEADER_BYTES = 3 * 4096
"""A DuckDB file shorter than this was cut off while being created, and holds nothing."""


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # dbt makes thousands of objects for each statement, and Python would go through the manifest again and again.
        gc.set_threshold(100_000, 20, 100)

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        # A mistyped folder would otherwise replace every mart with an empty one.
        if not settings.uses_sample() and not settings.data_dir().is_dir():
            raise DbtRuntimeError(f"CUSTO_DATA is {settings.data_dir()}, which is not a folder.")
        settings.out_dir().mkdir(parents=True, exist_ok=True)
        if memory := settings.sql_memory():
            config["memory_limit"] = memory
        path = settings.warehouse_path()
        for is_last_try in (False, True):
            try:
                # Held until dbt has connected, so that no other build slips in between.
                self.claim = duckdb.connect(str(path), config=config)
                return
            except duckdb.IOException as error:
                if re.search("lock|another process", str(error)):
                    holder = re.search(r"(?:held|open) in\s+(.*?\(PID \d+\))", str(error), re.DOTALL)
                    raise DbtRuntimeError(
                        f"{path} is open in {holder[1] if holder else 'another program'}. If that is a build, wait for "
                        f"it; otherwise close it. Point BI tools at {settings.published_dir()}, which blocks nothing."
                    ) from None
                if is_last_try or not path.exists() or path.stat().st_size >= HEADER_BYTES:
                    raise
                path.unlink()

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        def publish_marts() -> str:
            with conn.cursor() as cursor:
                return publish(cursor)

        self.claim.close()
        conn.create_function("custo_publish", publish_marts, [], "VARCHAR", side_effects=True)
        # The warehouse's write lock is held by now, so two builds never write the sample at once.
        if settings.uses_sample():
            from custo_credito.sample import ensure_sample

            try:
                ensure_sample(settings.data_dir())
            except (CustoError, OSError) as error:
                raise DbtRuntimeError(f"The sample could not be written: {error}") from None
