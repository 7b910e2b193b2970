"""A rebuild with lenders' whole rates history beside one without it. The argument is an input folder that has it."""

import shutil
import sys
import tempfile
from pathlib import Path

from compiled import ROOT
from last_release import seconds

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        whole, bare = Path(sys.argv[1]).resolve(), Path(folder, "data")
        shutil.copytree(whole, bare, ignore=shutil.ignore_patterns("rates"), copy_function=shutil.copyfile)
        times = []
        for name, data in (("without", bare), ("with", whole)):
            seconds(ROOT, data, Path(folder, name), "dbt", "build")
            times.append(seconds(ROOT, data, Path(folder, name), "dbt", "build"))
            print(
                f"dbt build again, {name + ' the rates':<20}{times[-1]:8.1f} s {times[-1] / times[0]:6.2f}", flush=True
            )
