"""What the tables that users type have in common: required and optional columns, under several names."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _, all_of, either
from custo_credito.readers.base import Document
from custo_credito.readers.headers import Header, Names
from custo_credito.readers.numbers import matches
from custo_credito.readers.personal import HAS_DIGITS, without_cpfs
from custo_credito.readers.quantities import Quantity, read_quantities
from custo_credito.readers.tables import Table, read_tables
from custo_credito.readers.text import read_all, slug, unaccented
from custo_credito.readers.totals import keep_records
from custo_credito.readers.units import split_title

TRUTHS = dict.fromkeys(("true", "t", "yes", "y", "sim", "s", "verdadeiro", "v", "x", "1"), True) | dict.fromkeys(
    ("false", "f", "no", "n", "nao", "falso", "0"), False
)
SHOWN_NAMES = (
    *("portfolio", "rating", "sector", "sector_a", "sector_b", "modality", "stress", "scenario", "what_if", "name"),
)
"""The columns of names that reach the marts, and that other tables refer to."""
LOAN_TITLES = ("ipoc", "contract", "contrato", "numero_do_contrato", "contract_id", "loan_id")
FRACTION = Quantity(0, 1, _("from 0 to 1, or a percentage with %"), "fraction")
YEARLY_FRACTION = FRACTION._replace(is_yearly=True)
AMOUNT = Quantity(0, 1e15, _("an amount in reais that is not negative"), "reais")
Quantities = Mapping[str, Quantity]


def has_columns(cells: Sequence[str], names: Names, required: Sequence[str]) -> bool:
    return Header(names, [required])(cells)


def typed_tables(
    stream: IO[bytes],
    names: Names,
    required: Sequence[str],
    prefixes: tuple[str, ...] = (),
    quantities: Quantities | None = None,
) -> Iterator[tuple[Table, dict[str, int]]]:
    """Each table cut to its records, and where its columns are. Columns that mean nothing to us are noted."""
    header = Header(names, [required], quantities or {})
    for table in read_tables(read_all(stream), header, all_of(either(need.split("|")) for need in required)):
        at = find_columns(table, header)
        others = [n for n, title in enumerate(table.header) if slug(title).startswith(prefixes)]
        prepare(table, at, required, quantities or {}, others)
        yield table, at


def find_columns(table: Table, header: Header) -> dict[str, int]:
    """The position of each column that is present. The units in their titles go to `table.units`."""
    at: dict[str, int] = {}
    for name, position in header.meanings(table.header):
        if at.setdefault(name, position) != position:
            raise table.error(_("two columns mean {name}", name=name), column=position)
        table.units[position] = split_title(table.header[position]).units
    return at


def find_identifier(table: Table, titles: Sequence[str] = LOAN_TITLES) -> dict[str, int]:
    """The column that tells one loan from another, as `contract`, if there is one."""
    slugs_found = [slug(title) for title in table.header]
    return next(({"contract": slugs_found.index(title)} for title in titles if title in slugs_found), {})


def prepare(
    table: Table,
    at: Mapping[str, int],
    required: Iterable[str],
    quantities: Quantities,
    others: Iterable[int] = (),
    has_totals: bool = True,
) -> None:
    """Keeps the records, each with its required values and no CPF in its names. `others` are columns also read."""
    needs = [need for names in required if (need := [at[name] for name in names.split("|") if name in at])]
    keep_records(table, {at[name]: quantity for name, quantity in quantities.items() if name in at}, needs, has_totals)
    note_unknown_columns(table, [*at.values(), *others])
    require_values(table, [at[name] for name in required if name in at])
    hide_cpfs(table, at)


def hide_cpfs(table: Table, at: Mapping[str, int]) -> None:
    for position in (at[name] for name in SHOWN_NAMES if name in at):
        table.columns[position] = pc.utf8_normalize(table.columns[position], "NFC")  # a Mac may store accents apart
        _replace_cpfs(table, position)


def _replace_cpfs(table: Table, column: int) -> None:
    cells = table.text(column).dictionary_encode()
    if not matches(cells.dictionary, HAS_DIGITS).any():
        return
    typed = cells.dictionary.to_pylist()
    shown = [without_cpfs(name) for name in typed]
    if shown != typed:
        row = pc.index(cells.indices, next(n for n, name in enumerate(typed) if name != shown[n])).as_py()
        if len(set(shown)) < len({re.sub(r"(?<=\d)\W(?=\d)", "", name) for name in typed}):
            raise table.error(_("too many of the names hold a CPF to tell them apart without it"), row, column)
        table.remark("replaced_name", row, column, "cpf")
        table.columns[column] = pc.fill_null(pa.array(shown).take(cells.indices), "")


def read_figures(table: Table, at: Mapping[str, int], quantities: Quantities) -> dict[str, pa.Array]:
    """Those of the quantities that the table has, by name."""
    names = {position: name for name, position in at.items() if name in quantities}
    values = read_quantities(table, {position: quantities[name] for position, name in names.items()})
    return {name: values[position] for position, name in names.items()}


def document_of(tables: Iterable[Table]) -> Document:
    document = Document("table")
    for table in tables:
        document.notes += table.notes
        document.remarks += table.remarks
    return document


def note_unknown_columns(table: Table, known: Sequence[int]) -> None:
    for position, title in enumerate(table.header):
        if position not in known and title:
            table.notes.append(_("column {title} is not known and was not read", title=table.title(position)))


def require_values(table: Table, columns: Sequence[int]) -> None:
    table.required.update(columns)
    for column in columns:
        table.refuse(pc.is_null(table.text(column)), _("the value is missing"), column)


def slugs(cells: pa.Array) -> pa.Array:
    """Names that differ only in case, accents or punctuation become one."""
    distinct = cells.dictionary_encode()
    names = [slug(name) or name for name in distinct.dictionary.to_pylist()]
    return pa.array(names, pa.string()).take(distinct.indices)


def read_choices(table: Table, at: Mapping[str, int], choices: Mapping[str, Mapping[str, str]]) -> dict[str, pa.Array]:
    """Those of the columns that the table has. `choices` gives each one's spellings, as slugs, and what they mean."""
    columns = {}
    for name in (name for name in choices if name in at):
        cells = table.text(at[name])
        known = pc.index_in(slugs(cells), pa.array(list(choices[name])))
        cause = _("the value must be {words}", words=either(dict.fromkeys(choices[name].values())))
        table.refuse(pc.and_(pc.is_null(known), pc.is_valid(cells)), cause, at[name])
        columns[name] = pa.array(list(choices[name].values())).take(known)
    return columns


def spelled(**words: str) -> dict[str, str]:
    """Each word under its own spelling and the others given for it, which are separated by spaces."""
    return {spelling: word for word, others in words.items() for spelling in (word, *others.split())}


def read_truths(table: Table, column: int) -> pa.Array:
    cells = table.text(column)
    distinct = cells.dictionary_encode()
    # A data frame writes 1.0. A sign is not dropped, since -1 is true to Access and unknown to others.
    words = [re.sub(r"[.,]0*$|^'", "", unaccented(cell).lower()) for cell in distinct.dictionary.to_pylist()]
    truths = pa.array([TRUTHS.get(word) for word in words], pa.bool_()).take(distinct.indices)
    table.refuse(pc.and_(pc.is_null(truths), pc.is_valid(cells)), _("the value is not yes or no"), column)
    return truths


def read_fractions(table: Table, at: Mapping[str, int], names: Sequence[str]) -> dict[str, pa.Array]:
    """Those of the named probabilities that the table has."""
    return read_figures(table, at, dict.fromkeys(names, FRACTION))


def as_rows(table: Table, schema: pa.Schema, columns: Mapping[str, pa.Array]) -> pa.Table:
    """The columns under a schema, with each row's place, and nulls for those that the table lacks."""
    given = {"line": pa.array(table.lines), "sheet": pa.repeat(pa.scalar(table.sheet or None, pa.string()), len(table))}
    given |= columns
    return pa.table({f.name: given[f.name] if f.name in given else pa.nulls(len(table), f.type) for f in schema})
