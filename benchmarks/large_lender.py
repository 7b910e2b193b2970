"""One month of a large lender, stage by stage: python benchmarks/large_lender.py [operations ...]"""

import json
import resource
import shutil
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np
import pandas_baseline
from compiled import build_models, cap_memory, run_time, sql_of
from filings import write_market, write_month
from measure import Measured, measure, report
from reading import expat_scan, land, lxml_rows

FIGURES = (
    "select list(weight order by modality_key, safra_month) from int_icc__contract_safras where institution = 'all'",
    "select icc_pct_aa from icc where method = 'contract' and institution = 'all' and segment = 'total'",
    "select tpb_pct_aa from tpb where institution = 'all'",
)


def results(out: Path) -> dict:
    return json.loads((out / "target/run_results.json").read_text())


def build(data: Path, out: Path, *selection: str) -> float:
    shutil.rmtree(out)
    build_models(data, out, *selection)
    return run_time(out)


def build_under_cap(data: Path, out: Path) -> tuple[float, float]:
    cap_memory()
    return build(data, out, "fqn:*"), resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024


def sql_stages(out: Path, models: list[tuple[str, str]]) -> list:
    with pandas_baseline.connect(out) as warehouse:
        for relation, sql in models:
            warehouse.execute(f"create or replace table {relation} as {sql}")
        return [warehouse.execute(sql).fetchall()[0][0] for sql in FIGURES]


def profile(out: Path, models: list[tuple[str, str]]) -> dict[str, float]:
    """Seconds in each model that reads the operations, and in all the others together."""
    parts = Counter[str]()
    with pandas_baseline.connect(out) as warehouse:
        for relation, sql in models:
            start = time.perf_counter()
            warehouse.execute(f"create or replace table {relation} as {sql}")
            name = relation.split('"')[-2] if "stg_scr3040__operations" in sql else "the small tables and the marts"
            parts[name] += time.perf_counter() - start
    return dict(parts.most_common())


def models_after_landing(out: Path) -> list[tuple[str, str]]:
    """Every table between the landed operations and the two marts, in order."""
    manifest = json.loads((out / "target/manifest.json").read_text())
    later, models = {"model.custo_credito.stg_scr3040__operations"}, []
    for result in results(out)["results"]:
        if later.intersection(manifest["parent_map"].get(key := result["unique_id"], ())):
            later.add(key)
            models.append((result["relation_name"], sql_of(out, manifest["nodes"][key]["name"])))
    return models


def run(folder: Path, operations: int) -> float:
    data, out = folder / "data", folder / "out"
    path = data / "scr3040/large.xml"
    write_market(data)
    measure(write_month, path, operations)

    repeats = 3 if operations <= 10**6 else 1
    ours, lxml = measure(land, path, out, repeats=repeats), measure(lxml_rows, path, repeats=repeats)
    assert ours.result == lxml.result
    print(f"\n{ours.result:,} operations in one part of {path.stat().st_size / 1e9:.2f} GB")
    report("XML to Parquet", ours, "lxml iterparse to rows", lxml)
    print(f"  {'bare expat scan':<42}{measure(expat_scan, path)}")

    seconds = min(build(data, out, "+icc") for _ in range(repeats))
    print(
        f"{'XML to the ICC, in dbt':<44}{seconds:8.2f} s   {lxml.seconds / seconds:.1f}x as fast as lxml's read alone"
    )

    build_models(data, out, "+icc", "+tpb")
    ours, pandas = (
        measure(sql_stages, out, models_after_landing(out), repeats=2),
        measure(pandas_baseline.compute, out, repeats=2),
    )
    for figure, baseline in zip(ours.result, pandas.result, strict=True):
        np.testing.assert_allclose(figure, baseline, rtol=1e-4)  # the baseline takes each index by month of term
    report("Parquet to safra weights, ICC and TPB", ours, "pandas", pandas)
    for name, seconds in measure(profile, out, models_after_landing(out), repeats=2).result.items():
        print(f"    {name:<40}{seconds:8.2f} s {seconds / pandas.seconds:7.2f} of pandas")

    whole = Measured(*measure(build_under_cap, data, out).result, None)
    print(f"{'Every model, under a 4 GB cap':<44}{whole}", flush=True)
    return whole.seconds


if __name__ == "__main__":
    times = []
    for size in map(int, sys.argv[1:] or (10**6, 10**7)):
        with tempfile.TemporaryDirectory() as scratch:
            times.append(run(Path(scratch), size))
    print(f"\nThe largest whole build took {times[-1] / times[0]:.1f}x as long as the smallest.")
