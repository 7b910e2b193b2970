"""`custo quote` beside a `custo build` after a tape changes, and the SQL time of many quotes beside fewer."""

import json
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from compiled import ROOT, build_models
from creditrisk import write_tape
from last_release import seconds

from custo_credito.sample import write_sample


def sql_seconds(folder: Path, count: int) -> float:
    rng = np.random.default_rng(25)
    columns = {"quote": [f"q{n}" for n in range(count)], "amount": rng.integers(5000, 10**6, count), "lgd": 0.5}
    columns |= {"term_months": rng.integers(6, 61, count), "pd": rng.uniform(0.001, 0.2, count).round(4)}
    pd.DataFrame(columns | {"upfront_cost_brl": 200}).to_csv(folder / "data/quotes/quotes.csv", index=False)
    build_models(folder / "data", folder / "out", "raw_quotes__files+,+loan_quotes")
    results = json.loads((folder / "out/target/run_results.json").read_text())["results"]
    return sum(result["execution_time"] for result in results if "raw_" not in result["unique_id"])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        data, out = Path(scratch, "data"), Path(scratch, "out")
        write_sample(data)
        seconds(ROOT, data, out, "custo", "build")
        write_tape(data, 5000)
        built = seconds(ROOT, data, out, "custo", "build")
        quoted = seconds(ROOT, data, out, "custo", "quote", "--amount", "50000", "--months", "24", "--pd", "3%")
        print(f"custo quote {quoted:.2f} s, {quoted / built:.2f} of a build after a tape changes, {built:.1f} s")
        few, many = (sql_seconds(Path(scratch), count) for count in (10_000, 100_000))
        print(f"100,000 quotes {many:.1f} s, {many / few:.1f} times as long as 10,000")
