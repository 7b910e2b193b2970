"""Runs dbt in a fresh process that is forked from one which has imported it, since the imports take seconds."""

import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

SERVER = multiprocessing.get_context("forkserver")
SERVER.set_forkserver_preload(["dbt.cli.main", "dbt.adapters.duckdb", "dbt.task.build", "pandas", "pyarrow.parquet"])


def run_dbt(start, arguments, folder, environment):
    """Its exit status, and all that it printed.

    `start` is the code that starts dbt. Importing it here would give a release's build today's package.
    """
    with tempfile.NamedTemporaryFile() as printed:
        process = SERVER.Process(target=_dbt, args=(start, arguments, folder, environment, printed.name))
        process.start()
        process.join()
        return process.exitcode, Path(printed.name).read_text(encoding="utf-8")


def _dbt(start, arguments, folder, environment, printed):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    sys.path[:0] = filter(None, environment.get("PYTHONPATH", "").split(os.pathsep))
    sys.argv = ["dbt", *map(str, arguments)]
    for stream in (1, 2):
        os.dup2(os.open(printed, os.O_WRONLY | os.O_APPEND), stream)
    exec(start, {})
