"""What must happen around dbt's connection to the warehouse, so that stock dbt does the whole job."""

import contextlib
import ctypes
import gc
import glob
import os
import sys
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.factory import get_adapter_by_type
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError
from duckdb.func import FunctionNullHandling

from custo_credito import __version__, settings
from custo_credito.engine.evidence import describe_with_evidence
from custo_credito.engine.headers import describe_with_headers
from custo_credito.errors import CustoError
from custo_credito.language import sql
from custo_credito.language.messages import _, chosen_language, worded
from custo_credito.storage import warehouse
from custo_credito.storage.publish import publish, refuse_sample_over_real_edition

M_ARENA_MAX = -8


def _is_building() -> bool:
    return getattr(get_flags(), "WHICH", "") in ("build", "run", "seed")


def _headline() -> str:
    from custo_credito.outputs.headline import headline

    return headline(chosen_language(), with_note=False)


def _reserve_fewer_addresses() -> None:
    """Arrow's allocator and glibc's would each reserve a gigabyte that they never touch, and a ulimit counts it."""
    os.environ.setdefault("MIMALLOC_ARENA_RESERVE", "64MiB")  # read when Arrow is first imported
    with contextlib.suppress(AttributeError, OSError):
        ctypes.CDLL(None).mallopt(M_ARENA_MAX, 2)


def _refusal(cause: object) -> DbtRuntimeError:
    return DbtRuntimeError(worded(cause, chosen_language()))


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # dbt makes thousands of objects for each statement, and Python would go through the manifest again and again.
        gc.set_threshold(100_000, 20, 100)
        # A reader makes thousands of short calls to Arrow, and after each would wait 5 ms for dbt's other thread.
        sys.setswitchinterval(0.0005)
        if settings.ulimits():
            _reserve_fewer_addresses()
        if getattr(get_flags(), "WHICH", "") == "generate":
            # A description can read no file. The adapter holds the manifest, which dbt has yet to write for the site.
            manifest: Any = get_adapter_by_type("duckdb").get_macro_resolver()
            describe_with_headers(manifest.nodes.values())
            describe_with_evidence(manifest, Path(get_flags().PROJECT_DIR or settings.project_dir()))

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        # A mistyped folder would otherwise replace every mart with an empty one.
        if not settings.uses_sample() and not settings.data_dir().is_dir():
            raise _refusal(_("CUSTO_DATA is {data_dir}, which is not a folder.", data_dir=settings.data_dir()))
        settings.out_dir().mkdir(parents=True, exist_ok=True)
        creds.path = str(settings.warehouse_path())
        if memory := settings.sql_memory():
            config["memory_limit"] = memory
        try:
            settings.fixed_day()
            if _is_building():
                refuse_sample_over_real_edition()
            # Held until dbt has connected, so that no other build slips in between.
            self.claim = warehouse.claim(config, repairs=_is_building())
        except CustoError as error:
            raise _refusal(error) from None

    def configure_cursor(self, cursor: duckdb.DuckDBPyConnection) -> None:
        sql.give_translations(cursor)

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        def publish_marts() -> str:
            with conn.cursor() as cursor:
                return publish(cursor)

        self.claim.close()
        inputs = glob.escape(str(settings.data_dir()))
        conn.create_function("custo_publish", publish_marts, [], "VARCHAR", side_effects=True)
        conn.create_function("custo_headline", _headline, [], "VARCHAR", side_effects=True)
        conn.create_function("custo_inputs", lambda: inputs, [], "VARCHAR")
        may_be_null = FunctionNullHandling.SPECIAL
        conn.create_function("custo_fixed_day", settings.fixed_day, [], "DATE", null_handling=may_be_null)
        conn.create_function("custo_version", lambda: __version__, [], "VARCHAR")
        # The warehouse's write lock is held by now, so two builds never write the sample at once.
        if settings.uses_sample() and _is_building():
            from custo_credito.sample import ensure_sample

            try:
                ensure_sample(settings.data_dir())
            except (CustoError, OSError) as error:
                raise _refusal(_("The sample could not be written: {error}", error=error)) from None
