"""What must happen before dbt opens the warehouse, so that `dbt build` is the whole job."""

from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyConnection

from custo_credito import settings
from custo_credito.publish import publish


class Plugin(BasePlugin):
    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        # A mistyped folder would otherwise replace every mart with an empty one.
        if not settings.uses_sample() and not settings.data_dir().is_dir():
            raise DbtRuntimeError(f"CUSTO_DATA is {settings.data_dir()}, which is not a folder.")
        settings.out_dir().mkdir(parents=True, exist_ok=True)

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        def publish_marts() -> str:
            with conn.cursor() as cursor:
                return publish(cursor)

        conn.create_function("custo_publish", publish_marts, [], "VARCHAR", side_effects=True)
        # The warehouse's write lock is held by now, so two builds never write the sample at once.
        if settings.uses_sample():
            from custo_credito.sample import ensure_sample

            ensure_sample(settings.data_dir())
