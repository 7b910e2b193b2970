"""From the table of bands to the table of probabilities."""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa
from threadpoolctl import threadpool_limits

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.numerics.creditrisk import Distribution, Sector, distribution, without_large_defaults
from custo_credito.numerics.shortfall import tail_chances

PROBABILITIES = pa.schema({"grid_id": pa.int64(), "units": pa.int64(), "probability": pa.float64()})
TAILS = pa.schema({"grid_id": pa.int64(), "sector": pa.string(), "band": pa.int64(), "tail_chance": pa.float64()})
NEGLIGIBLE = 1e-14
"""Smaller probabilities are rounding noise, and get no row."""
UPPER_TAIL = 1e-9


def probability_table(bands: pa.Table) -> pa.Table:
    """Band 0 stands for a grid's large exposures, those that it leaves out."""
    # A dot product is over before BLAS's threads have woken, and on a busy machine they spin.
    with threadpool_limits(1):
        return pa.concat_tables([PROBABILITIES.empty_table(), *_grids(bands)])


def tail_table(bands: pa.Table, probabilities: pa.Table, quantiles: pa.Table) -> pa.Table:
    """Each band's chance of the tail, on the grids that hold the quantiles."""
    grid, units, probability = (probabilities[name].to_numpy() for name in PROBABILITIES.names)
    wanted, tables = {row["grid_id"]: row for row in quantiles.to_pylist()}, [TAILS.empty_table()]
    for grid_id, _portfolio, names, sectors, large in _books(bands):
        if not (quantile := wanted.get(grid_id)):
            continue
        rows = np.flatnonzero(grid == grid_id)
        first = units[rows].min()
        losses = Distribution(first, np.bincount(units[rows] - first, probability[rows]))
        chances = tail_chances(losses, sectors, large, quantile["units"], quantile["tail_share"])
        for name, sector, chance in zip(names, sectors, chances, strict=True):
            columns = [np.full(len(chance), grid_id), pa.repeat(name, len(chance)), sector.bands, chance]
            tables.append(pa.table(columns, schema=TAILS))
    return pa.concat_tables(tables)


def _grids(bands: pa.Table) -> Iterator[pa.Table]:
    for grid_id, portfolio, _names, sectors, large in _books(bands):
        chance, given = without_large_defaults(sectors, large)
        try:
            result = distribution(given)
        except CustoError as error:
            raise CustoError(_("portfolio {portfolio}: {error}", portfolio=portfolio, error=error)) from None
        # Summed from the far end, or rounding in the body would move the last row from one build to the next.
        reach = len(result.probabilities) - np.searchsorted(np.cumsum(result.probabilities[::-1]), UPPER_TAIL)
        kept = np.flatnonzero(chance * result.probabilities[:reach] > NEGLIGIBLE)
        columns = [np.full(len(kept), grid_id), kept + result.first, chance * result.probabilities[kept]]
        yield pa.table(columns, schema=PROBABILITIES)


def _books(bands: pa.Table) -> Iterator[tuple[int, str, list[str], list[Sector], list[float]]]:
    """Each grid, its portfolio, and its sectors: their names, their bands, and their defaults outside the grid."""
    bands = bands.sort_by([(name, "ascending") for name in ("grid_id", "sector", "band")])
    grid, band, defaults, variance = (
        bands[name].to_numpy() for name in ("grid_id", "band", "expected_defaults", "relative_variance")
    )
    sector = bands["sector"].combine_chunks().dictionary_encode().indices.to_numpy()
    for rows in _runs(grid, np.arange(len(grid))):
        parts = _runs(sector, rows)
        yield (
            grid[rows[0]],
            bands["portfolio"][rows[0]].as_py(),
            [bands["sector"][p[0]].as_py() for p in parts],
            [Sector(band[p][band[p] > 0], defaults[p][band[p] > 0], variance[p[0]]) for p in parts],
            [defaults[p][band[p] == 0].sum() for p in parts],
        )


def _runs(keys: np.ndarray, rows: np.ndarray) -> list[np.ndarray]:
    return np.split(rows, np.flatnonzero(np.diff(keys[rows])) + 1) if len(rows) else []
