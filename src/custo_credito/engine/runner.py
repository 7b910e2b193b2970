"""Runs dbt on the packaged project from any folder, writing only under the output folder."""

import os
import subprocess
import sys
from collections.abc import Sequence

from custo_credito import settings

# Python's collector would go through the growing manifest again and again while dbt starts and parses.
START = "import gc; gc.set_threshold(200_000, 20, 100); from dbt.cli.main import cli; cli(prog_name='dbt')"
DBT = [sys.executable, "-c", START]


def dbt_environment() -> dict[str, str]:
    out, project = settings.out_dir().resolve(), str(settings.project_dir())
    defaults = {"DBT_TARGET_PATH": str(out / "target"), "DBT_LOG_PATH": str(out / "logs")}
    data = out / "sample" if settings.uses_sample() else settings.data_dir().resolve()
    # dbt changes directory, so relative paths would move with it.
    fixed = {"CUSTO_OUT": str(out), "CUSTO_DATA": str(data)}
    fixed |= {"DBT_PROJECT_DIR": project, "DBT_PROFILES_DIR": project}
    return defaults | dict(os.environ) | fixed


def run_dbt(arguments: Sequence[str], environment: dict[str, str] | None = None) -> int:
    return subprocess.run([*DBT, *arguments], env=dbt_environment() | (environment or {}), check=False).returncode
