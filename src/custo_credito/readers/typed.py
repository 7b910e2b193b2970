"""What the tables that users type have in common: required and optional columns, under several names."""

from collections.abc import Iterator, Mapping, Sequence
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.readers.tables import Table, drop_footer, read_tables
from custo_credito.readers.text import read_all, slug

Names = Mapping[str, Sequence[str]]
TRUTHS = dict.fromkeys(("true", "t", "yes", "y", "sim", "s", "verdadeiro", "v", "x", "1"), True) | dict.fromkeys(
    ("false", "f", "no", "n", "nao", "falso", "0"), False
)


def has_columns(cells: Sequence[str], names: Names, required: Sequence[str]) -> bool:
    titles = set(map(slug, cells))
    return all(titles & {name, *names[name]} for name in required)


def typed_tables(
    stream: IO[bytes], names: Names, required: Sequence[str], prefixes: tuple[str, ...] = ()
) -> Iterator[tuple[Table, dict[str, int]]]:
    """Each table without its footer, and where its columns are. Columns that mean nothing to us are noted."""
    expected = " and ".join(required)
    for table in read_tables(read_all(stream), lambda cells: has_columns(cells, names, required), expected):
        at = table.find(names)
        drop_footer(table, at[required[0]])
        for position, title in enumerate(table.header):
            if position not in at.values() and title and not slug(title).startswith(prefixes):
                table.notes.append(f"column {title[:40]} is not known and was not read")
        for name in required:
            table.refuse(pc.is_null(table.text(at[name])), "the value is missing", at[name])
        yield table, at


def read_truths(table: Table, column: int) -> pa.Array:
    cells = table.text(column)
    truths = pa.array([TRUTHS.get(slug(cell or "")) for cell in cells.to_pylist()], pa.bool_())
    table.refuse(pc.and_(pc.is_null(truths), pc.is_valid(cells)), "the value is not yes or no", column)
    return truths


def require_range(table: Table, column: int, values: pa.Array, low: float, high: float, what: str) -> None:
    table.refuse(pc.or_(pc.less(values, low), pc.greater(values, high)), f"the value must be {what}", column)


def as_rows(table: Table, schema: pa.Schema, columns: Mapping[str, pa.Array]) -> pa.Table:
    """The columns under a schema, with each row's place, and nulls for those that the table lacks."""
    given = {"line": pa.array(table.lines), "sheet": pa.repeat(pa.scalar(table.sheet or None, pa.string()), len(table))}
    given |= columns
    return pa.table({f.name: given[f.name] if f.name in given else pa.nulls(len(table), f.type) for f in schema})
