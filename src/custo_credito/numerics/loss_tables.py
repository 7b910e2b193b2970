"""From the table of bands to the table of probabilities."""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa

from custo_credito.errors import CustoError
from custo_credito.numerics.creditrisk import Sector, distribution, without_large_defaults

PROBABILITIES = pa.schema({"grid_id": pa.int64(), "units": pa.int64(), "probability": pa.float64()})
NEGLIGIBLE = 1e-14
"""Smaller probabilities are rounding noise, and get no row."""
UPPER_TAIL = 1e-9


def probability_table(bands: pa.Table) -> pa.Table:
    """Band 0 stands for a grid's large exposures, those that it leaves out."""
    return pa.concat_tables([PROBABILITIES.empty_table(), *_grids(bands)])


def _grids(bands: pa.Table) -> Iterator[pa.Table]:
    bands = bands.sort_by([(name, "ascending") for name in ("grid_id", "sector", "band")])
    grid, band, defaults, variance = (
        bands[name].to_numpy() for name in ("grid_id", "band", "expected_defaults", "relative_variance")
    )
    sector = bands["sector"].combine_chunks().dictionary_encode().indices.to_numpy()
    for rows in _runs(grid, np.arange(len(grid))):
        parts = _runs(sector, rows)
        sectors = [Sector(band[p][band[p] > 0], defaults[p][band[p] > 0], variance[p[0]]) for p in parts]
        chance, sectors = without_large_defaults(sectors, [defaults[p][band[p] == 0].sum() for p in parts])
        try:
            result = distribution(sectors)
        except CustoError as error:
            raise CustoError(f"portfolio {bands['portfolio'][rows[0]]}: {error}") from None
        reach = np.searchsorted(np.cumsum(result.probabilities), 1 - UPPER_TAIL) + 1
        kept = np.flatnonzero(chance * result.probabilities[:reach] > NEGLIGIBLE)
        columns = [np.full(len(kept), grid[rows[0]]), kept + result.first, chance * result.probabilities[kept]]
        yield pa.table(columns, schema=PROBABILITIES)


def _runs(keys: np.ndarray, rows: np.ndarray) -> list[np.ndarray]:
    return np.split(rows, np.flatnonzero(np.diff(keys[rows])) + 1) if len(rows) else []
