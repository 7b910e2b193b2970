"""A 3040's elements as columns of attribute text, before any typing."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.limits import limit, over

BUCKETS = (
    *("v20", "v40", "v60", "v80"),
    *("v110", "v120", "v130", "v140", "v150", "v160", "v165", "v170", "v175", "v180", "v190", "v199"),
    *("v205", "v210", "v220", "v230", "v240", "v245", "v250", "v255", "v260", "v270", "v280", "v290"),
    *("v310", "v320", "v330"),
)
OPERATION = (
    *("Contrt", "Mod", "NatuOp", "OrigemRec", "Indx", "PercIndx", "VarCamb", "TaxEft", "DtContr", "VlrContr"),
    *("DtVencOp", "ClassOp", "ProvConsttd", "DiaAtraso", "CaracEspecial", "TpCli", "QtdOp", "DesempOp", "IPOC"),
)
ATTRIBUTES = {
    "Cli": ("Cd", "Tp", "PorteCli", "CongEcon"),
    "Op": OPERATION,
    "Agreg": OPERATION,
    "Venc": BUCKETS,
    "Gar": ("Tp", "PercGar", "VlrOrig"),
    "Inf": ("Tp", "Cd", "Ident", "Valor", "Perc", "Qtd"),
    "ContInstFinRes4966": ("EstInstFin", "CartProvMin"),
}
"""The elements that are read, and which of their attributes. Others are checked as XML and passed over."""
PARENTS = {
    "Cli": ("Doc3040",),
    "Op": ("Cli",),
    "Agreg": ("Doc3040",),
    "Venc": ("Op", "Agreg"),
    "Gar": ("Op",),
    "Inf": ("Op", "Agreg"),
    "ContInstFinRes4966": ("Op", "Agreg"),
}
KNOWN_BUCKETS = frozenset(BUCKETS)
BY_LOWER_CASE = {tag.lower(): tag for tag in PARENTS}


@dataclass
class Column:
    """All occurrences of one element."""

    order: np.ndarray
    """Each one's place among the batch's elements, by which children find their parents."""
    lines: np.ndarray
    attributes: dict[str, pa.Array]
    """Text, null where absent. An attribute that no occurrence has may be left out."""


Elements = dict[str, Column]


class Collector:
    """Gathers elements from the XML parser, and hands them over in whole operations."""

    def __init__(self) -> None:
        self.header: tuple[dict[str, str], int] = ({}, 1)
        self.records: list[tuple[str, dict[str, str], int]] = []
        self.complete = 0
        self.most_elements = limit("XML_OPERATION_ELEMENTS")

    def on_start(self, path: list[str], attributes: dict[str, str], line: int) -> None:
        tag = path[-1]
        if len(path) == 1:
            if tag == "Doc3042":
                cause = _(
                    "it is a 3042, a partial replacement of a 3040 already filed; give the corrected 3040 instead"
                )
                raise InputError(cause, line)
            if tag != "Doc3040":
                raise InputError(_("found <{tag}> where a 3040 has <Doc3040>", tag=tag), line)
            self.header = (attributes, line)
        elif tag in PARENTS:
            if path[-2] not in PARENTS[tag] or (path[-2] == "Doc3040" and len(path) > 2):
                raise InputError(_("<{tag}> cannot stand inside <{path}>", tag=tag, path=path[-2]), line)
            if tag == "Venc" and not KNOWN_BUCKETS.issuperset(attributes):
                raise InputError(
                    _("<Venc> has the unknown bucket {keys}", keys=min(attributes.keys() - KNOWN_BUCKETS)), line
                )
            if tag in ("Cli", "Op", "Agreg"):
                self.complete = len(self.records)
            elif len(self.records) - self.complete > self.most_elements:
                raise InputError(over("XML_OPERATION_ELEMENTS", _("the number of elements in one operation")), line)
            self.records.append((tag, attributes, line))
        elif tag.lower() in BY_LOWER_CASE:
            raise InputError(
                _("<{tag}> must be spelled <{by_lower_case}>", tag=tag, by_lower_case=BY_LOWER_CASE[tag.lower()]), line
            )

    def take(self, final: bool) -> Elements:
        """The elements gathered so far, short of an operation that may still be open."""
        count = len(self.records) if final else self.complete
        records, self.records, self.complete = self.records[:count], self.records[count:], 0
        if not records:
            return {}
        if self.records and self.records[0][0] == "Op":  # the next batch starts inside a client
            self.records.insert(0, next(record for record in reversed(records) if record[0] == "Cli"))
        orders: dict[str, list[int]] = {tag: [] for tag in ATTRIBUTES}
        for order, record in enumerate(records):
            orders[record[0]].append(order)
        elements = {}
        for tag, order_list in orders.items():
            kind = pa.struct(dict.fromkeys(ATTRIBUTES[tag], pa.string()))
            fields = pa.array([records[order][1] for order in order_list], kind).flatten()
            elements[tag] = Column(
                np.array(order_list, dtype=np.int64),
                np.array([records[order][2] for order in order_list], dtype=np.int64),
                {name: text for name, text in zip(ATTRIBUTES[tag], fields, strict=True) if text.null_count < len(text)},
            )
        return elements
