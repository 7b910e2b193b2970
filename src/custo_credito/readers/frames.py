"""Values that a program holds, as a table that is read by the same rules as a spreadsheet."""

from collections.abc import Iterable, Mapping
from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa

from custo_credito.readers.tables import Table, cell_text


def table_of(columns: Iterable[tuple[object, Iterable[object]]]) -> Table:
    """Its lines count from 1, and its header has none."""
    texts = [(str(title), pa.array(map(_text, cells), pa.string())) for title, cells in columns]
    lines = np.arange(1, len(texts[0][1]) + 1 if texts else 1)
    return Table([title for title, _ in texts], [cells for _, cells in texts], lines, 0, has_typed_cells=True)


def one_row(values: Mapping[str, object]) -> Table:
    return table_of((name, [value]) for name, value in values.items())


def _text(cell: object) -> str:
    if isinstance(cell, np.datetime64):
        cell = pd.Timestamp(cell)
    elif isinstance(cell, np.generic):
        cell = cell.item()
    elif isinstance(cell, Decimal):
        cell = float(cell)
    if cell is None or cell is pd.NA or cell != cell:
        return ""
    return cell_text(cell).strip().encode(errors="replace").decode()
