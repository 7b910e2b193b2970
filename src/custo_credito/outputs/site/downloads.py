"""Each mart as CSV and Parquet, and what a reader is told before downloading it."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from custo_credito.language.words import Words
from custo_credito.storage.sql import literal

WITHHELD = {"input_problems": "where problem != 'stray_files'"}
"""A stray file is no input, and its name could say anything."""
PERIODS = ("year", "reference_month", "curve_date")
LARGEST_CSV, RECENT_CSV = 10e6, 2e6
"""In bytes. A CSV that would pass the first keeps the latest periods that fit in the second, and always the last."""


@dataclass(frozen=True)
class Download:
    mart: str
    rows: int
    columns: list[tuple[str, str]]
    """Each one's name and description."""
    sizes: dict[str, int]
    csv_from: date | int | None
    """The first period of a CSV that has only the latest."""
    csv_rows: int


def write_marts(published: DuckDBPyConnection, folder: Path, whole_csv: bool) -> list[Download]:
    (folder / "marts").mkdir(parents=True)
    marts = published.execute("select table_name from duckdb_tables() order by 1").fetchall()
    return [_write(published, mart, folder / "marts", whole_csv) for (mart,) in marts]


def _write(published: DuckDBPyConnection, mart: str, folder: Path, whole_csv: bool) -> Download:
    table = published.sql(f"from {mart} {WITHHELD.get(mart, '')} order by all")
    csv, parquet = folder / f"{mart}.csv", folder / f"{mart}.parquet"
    options = f"compression zstd, compression_level 15, kv_metadata {{source: {literal(Words('en')('credit'))}}}"
    published.execute(f"copy ({table.sql_query()}) to {literal(parquet)} (format parquet, {options})")
    table.write_csv(str(csv))
    rows, csv_from, recent = table.shape[0], None, table
    period = next((name for name in PERIODS if name in table.columns), None)
    if period and not whole_csv and (size := csv.stat().st_size) > LARGEST_CSV:
        counts = table.aggregate(f"{period}, sum(count(*)) over (order by {period} desc)", period).order("1 desc")
        periods = [(when, count) for when, count in counts.fetchall() if when is not None]
        csv_from = min([when for when, count in periods if count * size / rows <= RECENT_CSV] or [periods[0][0]])
        recent = table.filter(f"coalesce({period} >= {literal(str(csv_from))}, true)")
        recent.write_csv(str(csv))
    columns = published.execute(
        "select column_name, coalesce(comment, '') from duckdb_columns() "
        "where table_name = ? and schema_name = 'marts' order by column_index",
        [mart],
    ).fetchall()
    sizes = {path.suffix[1:]: path.stat().st_size for path in (csv, parquet)}
    return Download(mart, rows, columns, sizes, csv_from, recent.shape[0])
