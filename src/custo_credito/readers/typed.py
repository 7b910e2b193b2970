"""What the tables that users type have in common: required and optional columns, under several names."""

from collections.abc import Iterator, Mapping, Sequence
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import Message, _, all_of, either
from custo_credito.readers.headers import Header, Names
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import Table, drop_footer, read_tables
from custo_credito.readers.text import read_all, slug

TRUTHS = dict.fromkeys(("true", "t", "yes", "y", "sim", "s", "verdadeiro", "v", "x", "1"), True) | dict.fromkeys(
    ("false", "f", "no", "n", "nao", "falso", "0"), False
)


def has_columns(cells: Sequence[str], names: Names, required: Sequence[str]) -> bool:
    return Header(names, [required])(cells)


def typed_tables(
    stream: IO[bytes], names: Names, required: Sequence[str], prefixes: tuple[str, ...] = ()
) -> Iterator[tuple[Table, dict[str, int]]]:
    """Each table without its footer, and where its columns are. Columns that mean nothing to us are noted."""
    expected = all_of(either(need.split("|")) for need in required)
    for table in read_tables(read_all(stream), Header(names, [required]), expected):
        at = table.find(names)
        drop_footer(table, at.get(required[0], 0))
        note_unknown_columns(
            table, [*at.values(), *(n for n, t in enumerate(table.header) if slug(t).startswith(prefixes))]
        )
        require_values(table, [at[name] for name in required if name in at])
        yield table, at


def note_unknown_columns(table: Table, known: Sequence[int]) -> None:
    for position, title in enumerate(table.header):
        if position not in known and title:
            table.notes.append(_("column {title} is not known and was not read", title=title[:40]))


def require_values(table: Table, columns: Sequence[int]) -> None:
    table.required.update(columns)
    for column in columns:
        table.refuse(pc.is_null(table.text(column)), _("the value is missing"), column)


def slugs(cells: pa.Array) -> pa.Array:
    """Names that differ only in case, accents or punctuation become one."""
    distinct = cells.dictionary_encode()
    names = [slug(name) or name for name in distinct.dictionary.to_pylist()]
    return pa.array(names, pa.string()).take(distinct.indices)


def read_truths(table: Table, column: int) -> pa.Array:
    cells = table.text(column)
    distinct = cells.dictionary_encode()
    words = [slug(cell).removesuffix("_0") for cell in distinct.dictionary.to_pylist()]  # a data frame writes 1.0
    truths = pa.array([TRUTHS.get(word) for word in words], pa.bool_()).take(distinct.indices)
    table.refuse(pc.and_(pc.is_null(truths), pc.is_valid(cells)), _("the value is not yes or no"), column)
    return truths


def require_range(table: Table, column: int, values: pa.Array, low: float, high: float, what: Message) -> None:
    table.refuse(
        pc.or_(pc.less(values, low), pc.greater(values, high)), _("the value must be {what}", what=what), column
    )


def require_whole(table: Table, column: int, values: pa.Array) -> None:
    table.refuse(pc.not_equal(values, pc.floor(values)), _("the value must be a whole number"), column)


def read_fractions(table: Table, at: Mapping[str, int], names: Sequence[str]) -> dict[str, pa.Array]:
    """Those of the named probabilities that the table has."""
    given = {name: at[name] for name in names if name in at}
    numbers = read_numbers(table, given.values(), fractions=list(given.values()))
    for position in given.values():
        require_range(table, position, numbers[position], 0, 1, _("from 0 to 1, or a percentage with %"))
    return {name: numbers[position] for name, position in given.items()}


def as_rows(table: Table, schema: pa.Schema, columns: Mapping[str, pa.Array]) -> pa.Table:
    """The columns under a schema, with each row's place, and nulls for those that the table lacks."""
    given = {"line": pa.array(table.lines), "sheet": pa.repeat(pa.scalar(table.sheet or None, pa.string()), len(table))}
    given |= columns
    return pa.table({f.name: given[f.name] if f.name in given else pa.nulls(len(table), f.type) for f in schema})
