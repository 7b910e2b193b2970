"""Thousands of portfolios or stresses, under a cap of 4 GB: python benchmarks/many_portfolios.py"""

import resource
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from compiled import ROOT, timed
from measure import measure


def write_tables(data: Path, portfolios: int, stresses: int) -> None:
    rng, loans = np.random.default_rng(1), 100 * portfolios if portfolios > 1 else 5000
    tape = {"exposure": rng.lognormal(10, 1.2, loans).round(2), "pd": rng.choice([0.005, 0.02, 0.05], loans)}
    tables = {"portfolios": pd.DataFrame(tape).assign(portfolio=np.arange(loans) % portfolios, pd_sd=0.01, lgd=0.45)}
    tables["assumptions"] = pd.DataFrame(
        [{"stress": f"s{n}", "pd_multiplier": 1.0005 + n / 500} for n in range(stresses)]
    )
    for folder, table in tables.items():
        (data / folder).mkdir()
        table.to_csv(data / folder / "table.csv", index=False, float_format="%.4f")


def build(portfolios: int, stresses: int) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as data, tempfile.TemporaryDirectory() as out:
        write_tables(Path(data), portfolios, stresses)
        seconds = timed(ROOT, Path(data), Path(out), "custo", "build", is_capped=True)
    return seconds, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024


if __name__ == "__main__":
    for name, sizes in (("portfolios", [(1000, 1), (5000, 1)]), ("stresses", [(1, 1000), (1, 3000)])):
        runs = [measure(build, *size).result for size in sizes]
        for size, (seconds, peak) in zip(sizes, runs, strict=True):
            ratios = f"{seconds / runs[0][0]:.2f} of the first's time and {peak / runs[0][1]:.2f} of its memory"
            print(f"{f'{max(size):,} {name}':<44}{seconds:8.1f} s {peak:7.0f} MB   {ratios}", flush=True)
