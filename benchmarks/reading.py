"""A 3040 from XML to Parquet, and its baselines: lxml's iterparse to rows and a bare expat scan."""

import os
import shutil
from pathlib import Path
from xml.parsers import expat

from lxml import etree

from custo_credito.landing.folder import land_files
from custo_credito.readers import scr3040


def land(path: Path, out: Path) -> int:
    shutil.rmtree(out, ignore_errors=True)
    os.environ["CUSTO_OUT"] = str(out)
    return sum(land_files(scr3040.READER, [path], path.parent)["row_count"].to_pylist())


def lxml_rows(path: Path) -> int:
    """A row for each operation, with its client's and its buckets' attributes. Rows are not even kept."""
    count = 0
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


def expat_scan(path: Path) -> None:
    with path.open("rb") as stream:
        expat.ParserCreate().ParseFile(stream)
