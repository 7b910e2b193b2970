"""Runs dbt on the packaged project from any folder, writing only under the output folder."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from custo_credito import settings

START = "from custo_credito.engine.start import main; main()"
DBT = [sys.executable, "-c", START]
HONOURED = {
    *("TARGET_PATH", "LOG_PATH", "LOG_LEVEL_FILE", "LOG_FILE_MAX_BYTES", "USE_COLORS", "USE_COLORS_FILE"),
    *("WRITE_JSON", "PARTIAL_PARSE", "FULL_REFRESH", "EXCLUDE_RESOURCE_TYPES"),
}
"""dbt's variables that change no figure. Any other is meant for the user's own project, and could break ours."""


def dbt_settings() -> dict[str, str]:
    """The honoured ones that are set, under either of dbt's prefixes."""
    given = {name: os.environ.get(f"DBT_ENGINE_{name}") or os.environ.get(f"DBT_{name}", "") for name in HONOURED}
    for name in ("TARGET_PATH", "LOG_PATH"):  # dbt would put a relative one inside the installed package
        given[name] *= Path(given[name]).is_absolute()
    given["EXCLUDE_RESOURCE_TYPES"] *= set(given["EXCLUDE_RESOURCE_TYPES"].split()) <= {"test", "unit_test"}
    return {f"DBT_{name}": value for name, value in given.items() if value}


def dbt_environment() -> dict[str, str]:
    out, project = settings.out_dir().resolve(), str(settings.project_dir())
    defaults = {"DBT_TARGET_PATH": str(out / "target"), "DBT_LOG_PATH": str(out / "logs")}
    data = out / "sample" if settings.uses_sample() else settings.data_dir().resolve()
    # dbt changes directory, so relative paths would move with it.
    fixed = {"CUSTO_OUT": str(out), "CUSTO_DATA": str(data)}
    fixed |= {"DBT_PROJECT_DIR": project, "DBT_PROFILES_DIR": project}
    others = {name: value for name, value in os.environ.items() if not name.upper().startswith("DBT_")}
    return others | defaults | dbt_settings() | fixed


def run_dbt(arguments: Sequence[str], environment: dict[str, str] | None = None) -> int:
    return subprocess.run([*DBT, *arguments], env=dbt_environment() | (environment or {}), check=False).returncode
