"""A book over 25 months, under a cap of 4 GB: python benchmarks/monthly_run.py [operations a month]"""

import sys
import tempfile
from pathlib import Path

from compiled import ROOT, differing_marts, timed
from filings import repeat, write_book, write_market

PERIOD = ("2024-01", "2026-01")
TIMES = 10


def write_inputs(scratch: Path, operations: int) -> None:
    write_book(scratch / "book", operations // TIMES, PERIOD)
    for name, copies in (("small", 1), ("large", TIMES)):
        write_market(scratch / name, [PERIOD])
        for month in sorted((scratch / "book").iterdir())[:-1]:
            repeat(month, scratch / name / "scr3040" / month.name, copies)


def run(scratch: Path, operations: int) -> None:
    def build(data: str, out: str) -> float:
        return timed(ROOT, scratch / data, scratch / out, "custo", "build", is_capped=True)

    small, large = build("small", "out_small"), build("large", "monthly")
    print(f"{f'24 months of {operations // TIMES:,}':<44}{small:8.1f} s")
    print(f"{f'24 months of {operations:,}':<44}{large:8.1f} s {large / small:6.2f} of the smaller book", flush=True)
    last = max((scratch / "book").iterdir())
    repeat(last, scratch / "large/scr3040" / last.name, TIMES)
    added, whole = build("large", "monthly"), build("large", "whole")
    print(f"{'All 25 months':<44}{whole:8.1f} s\n{'The 25th, added':<44}{added:8.1f} s {added / whole:6.2f} of all 25")
    assert not (differing := differing_marts(scratch / "monthly", scratch / "whole")), differing
    print("Both give the same marts.")


if __name__ == "__main__":
    size = int(sys.argv[1]) if sys.argv[1:] else 400_000
    with tempfile.TemporaryDirectory() as folder:
        write_inputs(Path(folder), size)
        run(Path(folder), size)
