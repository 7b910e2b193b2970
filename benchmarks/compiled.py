"""The project's own compiled SQL, to time a model without dbt around it."""

import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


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
