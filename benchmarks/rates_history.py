"""A rebuild with lenders' whole rates history beside one without it. The argument is an input folder that has it."""

import shutil
import sys
import tempfile
from pathlib import Path

from compiled import ROOT, timed

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        whole, bare = Path(sys.argv[1]).resolve(), Path(folder, "data")
        shutil.copytree(whole, bare, ignore=shutil.ignore_patterns("rates"), copy_function=shutil.copyfile)
        folders = {"without": bare, "with": whole}
        # The first round lands the files. The others take turns, since a shared machine's speed drifts.
        _, *rounds = (
            {name: timed(ROOT, data, Path(folder, name), "dbt", "build") for name, data in folders.items()}
            for _ in range(3)
        )
        best = {name: min(times[name] for times in rounds) for name in folders}
        for name, taken in best.items():
            print(f"dbt build again, {name + ' the rates':<20}{taken:8.1f} s {taken / best['without']:6.2f}")
