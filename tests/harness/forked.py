"""Runs dbt in a fresh process that is forked from one which has imported it, since the imports take seconds."""

import gc
import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

SERVER = multiprocessing.get_context("forkserver")
SERVER.set_forkserver_preload(["dbt.cli.main", "dbt.adapters.duckdb", "dbt.task.build", "pandas", "pyarrow.parquet"])


def run_dbt(arguments, folder, environment):
    """Its exit status, and all that it printed."""
    with tempfile.NamedTemporaryFile() as printed:
        process = SERVER.Process(target=_dbt, args=(list(map(str, arguments)), folder, environment, printed.name))
        process.start()
        process.join()
        return process.exitcode, Path(printed.name).read_text(encoding="utf-8")


def _dbt(arguments, folder, environment, printed):
    from dbt.cli.main import cli

    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    sys.path[:0] = filter(None, environment.get("PYTHONPATH", "").split(os.pathsep))
    sys.argv = ["dbt", *arguments]
    for stream in (1, 2):
        os.dup2(os.open(printed, os.O_WRONLY | os.O_APPEND), stream)
    gc.set_threshold(200_000, 20, 100)
    cli(prog_name="dbt")
