"""Beside the last release: rebuilds, given a folder of public files as the argument, a 3040 of that many
operations, given a number, and else large tapes."""

import io
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from compiled import ROOT, cap_memory, run_time, timed
from creditrisk import OBLIGORS, write_tape
from filings import write_market, write_month
from measure import measure

RELEASE = "5d1d5e1"
QUOTE = ("custo", "quote", "--amount", "10000", "--months", "24", "--pd", "0.03", "--lgd", "0.5")


def compare(
    name: str, released: Path, data: Path | None, scratch: Path, *command: str, before: Callable[[int], object] = str
) -> None:
    """The best of three runs of each, taken in turns. `before` prepares each turn."""
    turns = []
    for turn in range(3):
        before(turn)
        turns.append([timed(project, data, scratch / project.name, *command) for project in (released, ROOT)])
    theirs, ours = map(min, zip(*turns, strict=True))
    print(f"{name:<44}{ours:8.1f} s {ours / theirs:6.2f} of the release's {theirs:.1f} s", flush=True)


def rebuilds(released: Path, scratch: Path, public: Path) -> None:
    """`make` is timed without pip, whose time is the network's."""
    out, build = scratch / "out", ("custo", "build")
    data = Path(shutil.copytree(public, scratch / "data", copy_function=shutil.copyfile))
    data.chmod(0o700)

    def forget(_: int) -> None:
        shutil.rmtree(out, ignore_errors=True)

    compare("make, on the sample", released, None, out, *build, before=forget)
    compare("custo quote", released, None, out, *QUOTE)
    compare("The real files, from nothing", released, data, out, *build, before=forget)
    compare("After a tape changes", released, data, out, *build, before=lambda turn: write_tape(data, 5000 + turn))
    compare("After nothing changes", released, data, out, *build)
    compare("dbt build, again", released, data, out, "dbt", "build")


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
        timed(project, data, out, "dbt", "build", *kinds, "--select", f"+{mart}")
        times.append(run_time(out))
        name = f"{millions} million to {mart}" + ", released" * (project == released)
        print(f"{name:<44}{times[-1]:8.1f} s {times[-1] / times[0]:6.2f}", flush=True)


def large_filing(released: Path, scratch: Path, operations: int) -> None:
    write_market(data := scratch / "data")
    measure(write_month, data / "scr3040/large.xml", operations)
    cap_memory()
    theirs, ours = (
        timed(project, data, scratch / "out" / project.name, "dbt", "build") for project in (released, ROOT)
    )
    print(f"{operations:,} operations under 4 GB {ours:8.1f} s {ours / theirs:6.2f} of the release's {theirs:.1f} s")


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
