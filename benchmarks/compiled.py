"""The project's own compiled SQL, to time a model without dbt around it."""

import json
import os
import resource
import subprocess
import sys
import time
from pathlib import Path

import duckdb
import pandas as pd

ROOT = Path(__file__).resolve().parents[1]
BIN = Path(sys.executable).parent
CAP = 4_000_000 * 1024
"""What `ulimit -v 4000000` allows."""


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))


def timed(project: Path, data: Path | None, out: Path, *command: str, is_capped: bool = False) -> float:
    """Seconds in one of a checkout's commands, with its start-up. Without `data` it is on the sample."""
    settings = {
        "CUSTO_DATA": data or "",
        "CUSTO_OUT": out,
        "DBT_TARGET_PATH": out / "target",
        "DBT_LOG_PATH": out / "logs",
    }
    environment = os.environ | {name: str(path) for name, path in settings.items()} | {"PYTHONPATH": f"{project}/src"}
    start = time.perf_counter()
    run = subprocess.run(
        [BIN / command[0], *command[1:]],
        cwd=project,
        env=environment,
        capture_output=True,
        text=True,
        preexec_fn=cap_memory if is_capped else None,
    )
    assert run.returncode == 0, run.stdout[-2000:] + run.stderr[-2000:]
    return time.perf_counter() - start


def dbt(data: Path, out: Path, *arguments: str) -> dict[str, float]:
    """Runs dbt, and returns the seconds that each node took."""
    settings = {"CUSTO_DATA": data, "CUSTO_OUT": out, "DBT_TARGET_PATH": out / "target", "DBT_LOG_PATH": out / "logs"}
    environment = os.environ | {name: str(value) for name, value in settings.items()}
    command = [str(Path(sys.executable).with_name("dbt")), "--quiet", *arguments]
    subprocess.run(command, cwd=ROOT, env=environment, check=True)
    results = json.loads((out / "target/run_results.json").read_text())["results"]
    return {result["unique_id"].split(".")[2]: result["execution_time"] for result in results}


def build_models(data: Path, out: Path, *selection: str) -> dict[str, float]:
    return dbt(data, out, "build", "--resource-type", "model", "--resource-type", "seed", "--select", *selection)


def sql_of(out: Path, model: str) -> str:
    return next((out / "target/compiled").rglob(f"{model}.sql")).read_text(encoding="utf-8")


def run_time(out: Path) -> float:
    """Seconds from the last run's first node to its last: dbt's time between nodes counts, and its start-up not."""
    return json.loads((out / "target/run_results.json").read_text())["elapsed_time"]


def differing_marts(one: Path, other: Path) -> list[str]:
    """Beyond the rounding of sums. `edition` holds the time of its build."""
    found = []
    for path in sorted(path for path in (one / "published").glob("*.parquet") if path.stem != "edition"):
        pair = [duckdb.read_parquet(str(out / "published" / path.name)).df() for out in (one, other)]
        order = sorted(pair[0], key=lambda name: pair[0][name].dtype.kind == "f")
        left, right = (rows.sort_values(order, ignore_index=True) for rows in pair)
        try:
            pd.testing.assert_frame_equal(left, right, rtol=1e-7, atol=1e-6)
        except AssertionError as error:
            found.append(f"{path.stem}: {str(error)[:200]} {str(error)[-200:]}")
    return found
