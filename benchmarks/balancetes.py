"""Public balancetes to typed Parquet, beside pandas: python benchmarks/balancetes.py <folder of balancetes>"""

import gzip
import io
import os
import sys
import tempfile
import zipfile
from pathlib import Path

import pandas as pd
from measure import measure, report

from custo_credito.landing.folder import land_files
from custo_credito.readers import cosif


def land(folder: Path) -> int:
    with tempfile.TemporaryDirectory() as out:
        os.environ["CUSTO_OUT"] = out
        return sum(land_files(cosif.READER, list(folder.iterdir()), folder)["row_count"].to_pylist())


def with_pandas(folder: Path) -> int:
    """The usual script: find the header, read_csv with the C parser, to_parquet. It checks nothing."""
    rows = 0
    with tempfile.TemporaryDirectory() as out:
        for path in folder.iterdir():
            if zipfile.is_zipfile(path):
                with zipfile.ZipFile(path) as archive:
                    data = archive.read(archive.namelist()[0])
            else:
                data = gzip.decompress(path.read_bytes())
            titles = data.count(b"\n", 0, data.index(b";"))
            frame = pd.read_csv(
                io.BytesIO(data), sep=";", decimal=",", encoding="cp1252", skiprows=titles, dtype={"CNPJ": str}
            )
            frame.to_parquet(Path(out, f"{path.name}.parquet"))
            rows += len(frame)
    return rows


if __name__ == "__main__":
    ours, baseline = (measure(work, Path(sys.argv[1]), repeats=7) for work in (land, with_pandas))
    assert ours.result == baseline.result
    report(f"Balancetes to Parquet, {ours.result:,} rows", ours, "pandas", baseline)
