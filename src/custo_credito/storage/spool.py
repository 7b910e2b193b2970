"""Lets a Python model work on a few of its grids at a time, so that its memory does not grow with their number."""

from collections.abc import Callable

import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation

GRIDS = 32


def by_grids(
    session: DuckDBPyConnection, compute: Callable[..., pa.Table], *inputs: DuckDBPyRelation
) -> DuckDBPyRelation:
    """`compute` gets each input's rows of the same grids. What it gives waits in a table that can spill to disk."""
    (last,) = inputs[0].aggregate("coalesce(max(grid_id), 0)").fetchall()[0]
    for first in range(0, last + 1, GRIDS):
        parts = [rows.filter(f"grid_id between {first} and {first + GRIDS - 1}").to_arrow_table() for rows in inputs]
        session.register("computed", compute(*parts))
        session.execute(
            f"{'insert into spool' if first else 'create or replace temporary table spool as'} from computed"
        )
        session.unregister("computed")
    return session.table("spool")
