"""Beside the last release: rebuilds, given a folder of public files as the argument, a 3040 of that many
operations, given a number, and else large tapes."""

import io
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from compiled import ROOT, run_time
from creditrisk import OBLIGORS, write_tape
from filings import write_market, write_month
from measure import measure

RELEASE = "5d1d5e1"
BIN = Path(sys.executable).parent


def seconds(project: Path, data: Path, out: Path, *command: str) -> float:
    settings = {"CUSTO_DATA": data, "CUSTO_OUT": out, "DBT_TARGET_PATH": out / "target", "DBT_LOG_PATH": out / "logs"}
    environment = os.environ | {name: str(path) for name, path in settings.items()} | {"PYTHONPATH": f"{project}/src"}
    start = time.perf_counter()
    subprocess.run([BIN / command[0], *command[1:]], cwd=project, env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def rebuilds(released: Path, scratch: Path, public: Path) -> None:
    data = Path(shutil.copytree(public, scratch / "data", copy_function=shutil.copyfile))
    data.chmod(0o700)
    for name in ("dbt build, from nothing", "dbt build, again"):
        baseline = seconds(released, data, scratch / "theirs", "dbt", "build")
        taken = seconds(ROOT, data, scratch / "ours", "dbt", "build")
        print(f"{name:<44}{taken:8.1f} s {taken / baseline:6.2f} of the release's {baseline:.1f} s", flush=True)
    times, baseline = {}, taken
    seconds(ROOT, data, scratch / "ours", "custo", "build")
    write_tape(data, 5000)
    for name in ("custo build, after a tape changes", "custo build, after nothing does"):
        times[name] = seconds(ROOT, data, scratch / "ours", "custo", "build")
    for name, taken in times.items():
        print(f"{name:<44}{taken:8.1f} s {taken / baseline:6.2f} of dbt build", flush=True)


def tapes(released: Path, scratch: Path) -> None:
    """Every stage counts, from the file on. dbt's start-up does not."""
    os.environ |= {"CUSTO_MAX_TABLE_BYTES": str(2**30), "CUSTO_MAX_TABLE_CELLS": str(10**8)}
    times = []
    runs = [(released, 1, "risk_contributions"), (ROOT, 1, "risk_contributions"), (ROOT, 10, "risk_contributions")]
    for number, (project, millions, mart) in enumerate(runs):
        data, out = scratch / f"tape{millions}", scratch / f"risk{number}"
        if not data.exists():
            write_tape(data, millions * OBLIGORS)
        kinds = ("--resource-type", "model", "--resource-type", "seed")
        seconds(project, data, out, "dbt", "build", *kinds, "--select", f"+{mart}")
        times.append(run_time(out))
        name = f"{millions} million to {mart}" + ", released" * (project == released)
        print(f"{name:<44}{times[-1]:8.1f} s {times[-1] / times[0]:6.2f}", flush=True)


def large_filing(released: Path, scratch: Path, operations: int) -> None:
    write_market(data := scratch / "data")
    measure(write_month, data / "scr3040/large.xml", operations)
    resource.setrlimit(resource.RLIMIT_DATA, (4 * 10**9,) * 2)
    baseline = seconds(released, data, scratch / "theirs", "dbt", "build")
    taken = seconds(ROOT, data, scratch / "ours", "dbt", "build")
    print(
        f"{operations:,} operations under 4 GB {taken:8.1f} s {taken / baseline:6.2f} of the release's {baseline:.1f} s"
    )


def check_out_release(scratch: Path) -> Path:
    archive = subprocess.run(["git", "archive", "--format=zip", RELEASE], cwd=ROOT, check=True, capture_output=True)
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(scratch / "released")
    return scratch / "released"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        released = check_out_release(Path(folder))
        if sys.argv[1:] and sys.argv[1].isdigit():
            large_filing(released, Path(folder), int(sys.argv[1]))
        elif sys.argv[1:]:
            rebuilds(released, Path(folder), Path(sys.argv[1]))
        else:
            tapes(released, Path(folder))
