"""Types and checks a batch of 3040 elements, and joins them into rows. No message repeats a value."""

from functools import reduce

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.base import Document
from custo_credito.readers.scr3040.elements import BUCKETS, Column, Elements

TEXT, CODE, COUNT, AMOUNT, DAY = pa.string(), pa.int16(), pa.int32(), pa.float64(), pa.date32()
KINDS = {
    CODE: _("a code"),
    COUNT: _("a whole number"),
    AMOUNT: _("a number with a decimal point"),
    DAY: _("a date (yyyy-mm-dd)"),
}
OPERATION_TYPES = {
    "Contrt": TEXT,
    "Mod": CODE,
    "NatuOp": CODE,
    "OrigemRec": CODE,
    "Indx": CODE,
    "PercIndx": AMOUNT,
    "VarCamb": CODE,
    "TaxEft": AMOUNT,
    "DtContr": DAY,
    "VlrContr": AMOUNT,
    "DtVencOp": DAY,
    "ClassOp": TEXT,
    "ProvConsttd": AMOUNT,
    "DiaAtraso": COUNT,
    "CaracEspecial": TEXT,
    "QtdOp": COUNT,
    "DesempOp": CODE,
    "IPOC": TEXT,
}
CLIENT_TYPES = {"Cd": TEXT, "Tp": CODE, "PorteCli": CODE, "CongEcon": TEXT}
CHILD_TYPES = {
    "Venc": dict.fromkeys(BUCKETS, AMOUNT),
    "ContInstFinRes4966": {"EstInstFin": CODE, "CartProvMin": TEXT},
}
LIST_TYPES = {
    "guarantees": ("Gar", {"Tp": CODE, "PercGar": AMOUNT, "VlrOrig": AMOUNT}),
    "information": ("Inf", {"Tp": CODE, "Ident": TEXT, "Valor": AMOUNT, "Perc": AMOUNT}),
}
SUBTOTALS = {
    f"v{first}_to_{last}": [name for name in BUCKETS if first <= int(name[1:]) <= last]
    for first, last in ((110, 199), (205, 230), (240, 290))
}
"""The layout's runs of buckets: not yet due, up to 90 days late, and later. Summed here, they are summed only once."""
EXIT_TYPES = {"Tp": CODE, "Cd": TEXT, "Qtd": TEXT}
"""Of an <Inf> of group 03, which is an exit: its kind, the loan that goes on in its place, and why the code changed."""
SIGNED = {"TaxEft", "PercIndx", "Valor", "Perc"}
PLACE = {"position": pa.int64(), "line": pa.int64()}
COLUMNS = (
    PLACE
    | {"institution": TEXT, "reference_month": DAY, "is_aggregate": pa.bool_()}
    | CLIENT_TYPES
    | OPERATION_TYPES
    | CHILD_TYPES["Venc"]
    | CHILD_TYPES["ContInstFinRes4966"]
    | {"guarantees": TEXT, "information": TEXT}
    | dict.fromkeys(SUBTOTALS, AMOUNT)
    | {f"Exit{name}": kind for name, kind in EXIT_TYPES.items()}
)
REQUIRED = {*BUCKETS, *SUBTOTALS}
TABLES = {
    "operations": pa.schema([pa.field(name, kind, nullable=name not in REQUIRED) for name, kind in COLUMNS.items()]),
    **{table: pa.schema(PLACE | {"item": COUNT} | types) for table, (_, types) in LIST_TYPES.items()},
}


class _Typed:
    def __init__(self, tag: str, column: Column) -> None:
        self.tag, self.column = tag, column

    def refuse(self, bad: pa.Array | np.ndarray, cause: str) -> None:
        rows = np.flatnonzero(bad) if isinstance(bad, np.ndarray) else pc.indices_nonzero(bad).to_numpy()
        if len(rows):
            raise InputError(cause, int(self.column.lines[rows[0]]))

    def get(self, name: str, kind: pa.DataType, *, required: bool = False) -> pa.Array:
        text = self.column.attributes.get(name)
        values = pa.nulls(len(self.column.order), kind) if text is None else self._cast(name, text, kind)
        if required and values.null_count:
            self.refuse(pc.is_null(values), _("<{tag}> has no {name}", tag=self.tag, name=name))
        if text is not None and kind in (AMOUNT, COUNT, CODE):
            if kind == AMOUNT:
                self.refuse(
                    pc.invert(pc.is_finite(values)),
                    _("{name} of <{tag}> is not {kinds}", name=name, tag=self.tag, kinds=KINDS[kind]),
                )
            if name not in SIGNED:
                self.refuse(
                    pc.less(values, pa.scalar(0, kind)), _("{name} of <{tag}> is negative", name=name, tag=self.tag)
                )
        return values

    def _cast(self, name: str, text: pa.Array, kind: pa.DataType) -> pa.Array:
        if kind != TEXT and (values := _try_cast(text, kind)) is not None:
            return values
        text = pc.ascii_trim_whitespace(text)
        if pc.min(pc.binary_length(text)).as_py() == 0:
            text = pc.if_else(pc.equal(text, ""), None, text)
        if (values := _try_cast(text, kind)) is not None:
            return values
        low, high = 0, len(text)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if _try_cast(text[low:middle], kind) is None else (middle, high)
        raise InputError(
            _("{name} of <{tag}> is not {kinds}", name=name, tag=self.tag, kinds=KINDS[kind]),
            int(self.column.lines[low]),
        )


def _try_cast(text: pa.Array, kind: pa.DataType) -> pa.Array | None:
    try:
        return text.cast(kind)
    except pa.ArrowInvalid:
        return None


def to_rows(elements: Elements, document: Document) -> dict[str, pa.Table]:
    """Operations and aggregates, in the file's order, with their guarantees and additional information."""
    typed = {tag: _Typed(tag, column) for tag, column in elements.items()}
    order = np.concatenate([elements["Op"].order, elements["Agreg"].order])
    count, operations = len(order), len(elements["Op"].order)
    ranks = np.argsort(order, kind="stable")
    order = order[ranks]

    def merged(of_operations: pa.Array, of_aggregates: pa.Array) -> pa.Array:
        return of_operations if count == operations else pa.concat_arrays([of_operations, of_aggregates]).take(ranks)

    columns = {
        "position": pa.array(np.arange(count) + 1),
        "line": merged(pa.array(elements["Op"].lines), pa.array(elements["Agreg"].lines)),
        "institution": pa.repeat(document.institution, count),
        "reference_month": pa.repeat(document.reference_date, count),
        "is_aggregate": pa.array(ranks >= operations),
    }
    client = pa.array(np.searchsorted(elements["Cli"].order, elements["Op"].order) - 1)
    for name, kind in CLIENT_TYPES.items():
        of_clients = typed["Cli"].get(name, kind, required=name in ("Cd", "Tp"))
        of_aggregates = pa.nulls(count - operations, kind)
        if name == "Tp":
            of_aggregates = typed["Agreg"].get("TpCli", kind, required=True)
            for tag, values in (("Cli", of_clients), ("Agreg", of_aggregates)):
                typed[tag].refuse(
                    ~np.isin(values.to_numpy(), range(1, 7)), _("the client type of <{tag}> is not 1 to 6", tag=tag)
                )
        columns[name] = merged(of_clients.take(client), of_aggregates)
    for name, kind in OPERATION_TYPES.items():
        pair = {tag: typed[tag].get(name, kind, required=name in ("Mod", "OrigemRec")) for tag in ("Op", "Agreg")}
        for tag, values in pair.items() if name == "OrigemRec" else ():
            cause = _("OrigemRec of <{tag}> is neither free (01xx) nor earmarked (02xx)", tag=tag)
            typed[tag].refuse(~np.isin(values.to_numpy() // 100, (1, 2)), cause)
        columns[name] = merged(*pair.values())

    # A filing omits the buckets that hold no money. SQL sums zeros twice as fast as it passes over nulls.
    zeros = pa.array(np.zeros(count))
    for tag, types in CHILD_TYPES.items():
        parent = np.searchsorted(order, elements[tag].order) - 1
        typed[tag].refuse(np.diff(parent, prepend=-1) == 0, _("an operation has a second <{tag}>", tag=tag))
        child = np.full(count, -1)
        child[parent] = np.arange(len(parent))
        indices = pa.array(child, mask=child < 0)
        for name, kind in types.items():
            absent = zeros if tag == "Venc" else pa.nulls(count, kind)
            if name in elements[tag].attributes:
                values = typed[tag].get(name, kind)
                columns[name] = pc.coalesce(values.take(indices) if len(parent) < count else values, absent)
            else:
                columns[name] = absent

    for name, buckets in SUBTOTALS.items():
        filed = [columns[bucket] for bucket in buckets if columns[bucket] is not zeros]
        columns[name] = reduce(pc.add, filed) if filed else zeros

    tables = {}
    for table, (tag, types) in LIST_TYPES.items():
        parent = np.searchsorted(order, elements[tag].order) - 1
        offsets = np.searchsorted(parent, np.arange(count + 1))
        items = {name: typed[tag].get(name, kind, required=name == "Tp") for name, kind in types.items()}
        place = {"position": parent + 1, "line": elements[tag].lines}
        tables[table] = pa.table(place | {"item": np.arange(len(parent)) - offsets[parent] + 1} | items)
        columns[table] = _summary(items, offsets)
    columns |= _exits(typed["Inf"], order)
    return {"operations": pa.table(columns, schema=TABLES["operations"]), **tables}


def _exits(information: _Typed, order: np.ndarray) -> dict[str, pa.Array]:
    """Each operation's first exit, on its own row."""
    values = {name: information.get(name, kind) for name, kind in EXIT_TYPES.items()}
    exits = np.flatnonzero(values["Tp"].to_numpy() // 100 == 3)[::-1]
    first = np.full(len(order), -1)
    first[np.searchsorted(order, information.column.order[exits]) - 1] = exits
    indices = pa.array(first, mask=first < 0)
    return {f"Exit{name}": column.take(indices) for name, column in values.items()}


def _summary(items: dict[str, pa.Array], offsets: np.ndarray) -> pa.Array:
    """An operation's items on its own row, as '1408=01;1503', so that classifying it needs no join."""
    labels = items["Tp"].cast(TEXT)
    if "Ident" in items:
        labels = pc.binary_join_element_wise(labels, items["Ident"], "=", null_handling="skip")
    lists = pa.ListArray.from_arrays(pa.array(offsets, pa.int32()), labels, mask=pa.array(np.diff(offsets) == 0))
    return pc.binary_join(lists, ";")
