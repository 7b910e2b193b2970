"""A 3040 from XML to Parquet, beside lxml's iterparse to rows and a bare expat scan."""

import os
import sys
import tempfile
from pathlib import Path
from xml.parsers import expat

from lxml import etree
from measure import measure, report

from custo_credito.landing.folder import land_files
from custo_credito.readers import scr3040
from custo_credito.sample import market
from custo_credito.sample.loans import simulate
from custo_credito.sample.positions import positions
from custo_credito.sample.write_3040 import write_3040

OPERATIONS_AT_SIZE_ONE = 1130


def write_month(path: Path, operations: int) -> int:
    """One lender's synthetic 3040 of about that many operations."""
    book = positions(
        simulate(operations / OPERATIONS_AT_SIZE_ONE, 1, [("2024-07", "2025-01")]), market.month_number("2025-01")
    )
    write_3040(path, book.assign(institution="99000001").sort_values("borrower", kind="stable"))
    return len(book)


def land(paths: list[Path]) -> int:
    with tempfile.TemporaryDirectory() as out:
        os.environ["CUSTO_OUT"] = out
        return sum(land_files(scr3040.READER, paths, paths[0].parent)["row_count"].to_pylist())


def lxml_rows(paths: list[Path]) -> int:
    """A row for each operation, with its client's and its buckets' attributes. Rows are not even kept."""
    count = 0
    for path in paths:
        for _, element in etree.iterparse(str(path), tag=("Cli", "Agreg")):
            client = dict(element.attrib)
            for operation in element.iterfind("Op") if element.tag == "Cli" else [element]:
                row = client | dict(operation.attrib)
                for child in operation:
                    row.update(child.attrib)
                count += 1
            element.clear()
            while element.getprevious() is not None:
                del element.getparent()[0]
    return count


def expat_scan(paths: list[Path]) -> None:
    for path in paths:
        with path.open("rb") as stream:
            expat.ParserCreate().ParseFile(stream)


def compare(paths: list[Path]) -> None:
    ours, baseline = measure(land, paths), measure(lxml_rows, paths)
    assert ours.result == baseline.result
    size = sum(path.stat().st_size for path in paths)
    report(f"XML to Parquet, {ours.result:,} rows, {size / 1e9:.2f} GB", ours, "lxml iterparse to rows", baseline)
    print(f"  {'bare expat scan':<42}{measure(expat_scan, paths)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        measure(write_month, Path(folder, "3040.xml"), int(sys.argv[1]) if sys.argv[1:] else 1_000_000)
        compare([Path(folder, "3040.xml")])
