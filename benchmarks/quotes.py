"""Quotes beside the last release: one from a program, 10,000 in a build and in a frame, and ten times as many."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from compiled import ROOT, timed
from last_release import check_out_release

TIMED = """
import statistics, time
{opening}
def timed():
    start = time.perf_counter()
    {call}
    return time.perf_counter() - start
timed()
print(statistics.median(timed() for _ in range({times})))
"""
THEIRS = "from custo_credito.quote import quote"
OURS = "import custo_credito, pandas; pricer = custo_credito.open_pricer(); many = pandas.read_csv({file!r})"
MODELS = ("dbt", "run", "--select", "raw_quotes__files+,+loan_quotes")


def call_seconds(project: Path, out: Path, opening: str, call: str, times: int = 15) -> float:
    environment = os.environ | {"CUSTO_OUT": str(out), "PYTHONPATH": f"{project}/src"}
    program = TIMED.format(opening=opening, call=call, times=times)
    return float(subprocess.check_output([sys.executable, "-c", program], env=environment))


def write_quotes(path: Path, count: int) -> None:
    rng = np.random.default_rng(25)
    columns = {"quote": [f"q{n}" for n in range(count)], "amount": rng.integers(5000, 10**6, count), "lgd": 0.5}
    columns |= {"term_months": rng.integers(6, 61, count), "pd": rng.uniform(0.001, 0.2, count).round(4)}
    pd.DataFrame(columns | {"upfront_cost_brl": 200}).to_csv(path, index=False)


def sql_seconds(project: Path, data: Path, out: Path) -> float:
    """The models' own time, without dbt's start-up."""
    timed(project, data, out, *MODELS)
    results = json.loads((out / "target/run_results.json").read_text())["results"]
    return sum(result["execution_time"] for result in results if "raw_" not in result["unique_id"])


def tell(name: str, taken: float, baseline: float, of: str) -> None:
    print(f"{name:<40}{taken:8.3f} s {taken / baseline:6.2f} of {of}, {baseline:.3f} s", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        data, ours, theirs = (Path(scratch, name) for name in ("data", "ours", "theirs"))
        released, file = check_out_release(Path(scratch)), data / "quotes/quotes.csv"
        timed(released, data, theirs, "custo", "sample", str(data))
        for project, out in ((released, theirs), (ROOT, ours)):
            timed(project, data, out, "custo", "build")
        write_quotes(file, 10_000)
        opening = OURS.format(file=str(file))
        call = call_seconds(released, theirs, THEIRS, "quote({'amount': 50000, 'months': 24, 'pd': 0.03})")
        one = call_seconds(ROOT, ours, opening, "pricer.price(amount=50000, term_months=24, pd=0.03)")
        tell("one quote, with the edition open", one, call, "the release's call")
        frame = call_seconds(ROOT, ours, opening, "pricer.price(many)", 5)
        tell("10,000 in a frame", frame, call, "the release's call")
        baseline, few = sql_seconds(released, data, theirs), sql_seconds(ROOT, data, ours)
        tell("10,000 in a frame", frame, baseline, "the release's 10,000")
        tell("10,000 in a build", few, baseline, "the release's 10,000")
        write_quotes(file, 100_000)
        tell("100,000 in a build", sql_seconds(ROOT, data, ours), few, "our 10,000")
