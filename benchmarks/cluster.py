"""Three months on two Spark executors, beside DuckDB: python benchmarks/cluster.py [operations a month]"""

import os
import sys
import tempfile
from pathlib import Path

from compiled import ROOT, differing_marts, timed
from filings import repeat, write_book, write_market

PERIOD, MONTHS, TIMES = ("2024-12", "2025-02"), 3, 25
CLUSTER = "spark.master local-cluster[2,1,4096]\nspark.executor.memory 4g\nspark.sql.shuffle.partitions 16\n"
STORED = {
    "XML": "data/scr3040",
    "Landed Parquet": "spark/landed",
    "Spark's tables": "spark/spark/tables",
    "The warehouse": "spark/custo_credito.duckdb",
    "The contracts": "spark/.private",
}


def size_of(path: Path) -> int:
    return sum(file.stat().st_size for file in (path, *path.rglob("*")) if file.is_file())


def run(book: Path, folder: Path, copies: int) -> dict[str, float]:
    write_market(data := folder / "data", [PERIOD])
    for month in book.iterdir():
        repeat(month, data / "scr3040" / month.name, copies)
    costs = {name: timed(ROOT, data, folder / name, "custo", "build", "--target", name) for name in ("duckdb", "spark")}
    assert not (differing := differing_marts(folder / "duckdb", folder / "spark")), differing
    ratio = f"{costs['spark'] / costs['duckdb']:.1f} of DuckDB's {costs['duckdb']:.0f} s, with the same marts"
    print(f"{f'Spark, {copies} times the book':<44}{costs['spark']:8.0f} s   {ratio}", flush=True)
    return costs | {name: size_of(folder / path) / 1e6 for name, path in STORED.items()}


if __name__ == "__main__":
    operations = (int(sys.argv[1]) if sys.argv[1:] else 500_000) // TIMES
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["SPARK_CONF_DIR"] = scratch
        Path(scratch, "spark-defaults.conf").write_text(CLUSTER)
        write_book(book := Path(scratch, "book"), operations, PERIOD)
        small, large = (run(book, Path(scratch, str(copies)), copies) for copies in (1, TIMES))
    for name in large:
        added = (large[name] - small[name]) / (MONTHS * operations * (TIMES - 1) / 1e6)
        print(f"{name:<44}{added:8.1f} {'MB' if name in STORED else 's'} for each further million operations")
