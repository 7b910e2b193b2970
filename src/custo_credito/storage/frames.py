"""Marts by name, and as data frames."""

from collections.abc import Collection
from difflib import get_close_matches
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.language.messages import _


def mart_named(name: str, known: Collection[str]) -> str:
    if (key := name.strip().lower()) not in known:
        near = get_close_matches(key, known, 5, 0.5) or sorted(known)
        raise CustoError(_("there is no mart {name}; there are {names}", name=name, names=", ".join(near)))
    return key


def read_mart(mart: str, folder: str | Path | None) -> pd.DataFrame:
    root = Path(folder or settings.out_dir())
    files = {path.stem: path for place in (root, root / "published") for path in place.glob("*.parquet")}
    if "icc" not in files:
        raise CustoError(
            _(
                "nothing is published in {resolve}; run `custo build`, or name its warehouse folder",
                resolve=root.resolve(),
            )
        )
    with files[mart_named(mart, files)].open("rb") as stream:
        return pq.read_table(stream).to_pandas(date_as_object=False)
