"""The numbers of a typed table: each column's decimal mark and unit, decided by what its quantity can be.

docs/typed-tables.md states the rule, and this is its only code.
"""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.numbers import (
    Numerals,
    checked,
    numerals_of,
    require_range,
    require_whole,
    shared_mark,
    two_readings,
)
from custo_credito.readers.tables import Table
from custo_credito.readers.text import unaccented

MULTIPLES = {"thousands": 1e3, "millions": 1e6, "billions": 1e9}
PERCENTAGES = {"percent": 1, "permille": 0.1, "basis_points": 0.01}
UNITS: dict[str, dict[str, float]] = {
    "reais": {"reais": 1, "cents": 0.01} | MULTIPLES,
    "count": MULTIPLES,
    "mean_count": MULTIPLES,
    "months": {"months": 1, "years": 12},
    "days": {"days": 1},
    "year": {},
    "fraction": {unit: factor / 100 for unit, factor in PERCENTAGES.items()},
    "multiplier": {"percent": 1},
    "percent": dict(PERCENTAGES),
    "interest": PERCENTAGES | {"monthly": 1},
    "monthly_interest": PERCENTAGES | {"monthly": 1},
}
"""For each kind of quantity, the units that its title may give, and what each multiplies by."""
WHOLE = ("count", "months", "days", "year")
ADDITIVE = ("reais", "count", "mean_count")
MANY = r"(mil|milhares|milhao|milhoes|bilhao|bilhoes|thousands?|millions?|billions?)\b"
ASIDES = {
    rf"\b(r\$|reais|brl)\W*({MANY}|(mi|mm|bi|k|000)\b)|\b(em|in) ({MANY}|us\$|usd|dolares)|\(us\$": ("reais",),
    r"\(\s*%|\b(em|in) (%|percent|porcent)": ("fraction",),
    r"%\s*(a\.?\s?m\b|ao mes|a month)": ("fraction", "percent", "interest"),
}
"""Units that a line above or below the table may give, and the kinds of quantity that they could be meant for."""


class Quantity(NamedTuple):
    low: float
    high: float
    what: str
    """The range in words."""
    kind: str
    is_yearly: bool = False


def read_quantities(table: Table, quantities: Mapping[int, Quantity]) -> dict[int, pa.Array]:
    """The columns at these positions, in our units and within their ranges, and null where a cell is empty."""
    columns = {position: _Column(table, position, quantity) for position, quantity in quantities.items()}
    style = shared_mark(column.numerals for column in columns.values())
    return {position: column.values(style) for position, column in columns.items()}


class _Column:
    def __init__(self, table: Table, position: int, quantity: Quantity) -> None:
        self.table, self.position, self.quantity, self.kind = table, position, quantity, quantity.kind
        self.units = table.units.get(position, frozenset())
        if self.kind == "multiplier":
            table.columns[position] = pc.replace_substring_regex(table.columns[position], r"(\d)\s*[xX×]$", r"\1")
        self.numerals: Numerals = numerals_of(table, position)
        self._refuse_other_units()
        self._refuse_units_given_aside()
        self.factor = math.prod(UNITS[self.kind].get(unit, 1) for unit in self.units)

    def values(self, style: set[str]) -> pa.Array:
        values = checked(self.table, self.position, self._under(self._mark(style)))
        require_range(self.table, self.position, values, *self.quantity[:3])
        if self.kind in WHOLE:
            require_whole(self.table, self.position, values)
        return values

    def _mark(self, style: set[str]) -> str:
        """The decimal mark. `style` has those that the table's columns show."""
        numerals, has_no_three = self.numerals, self.kind in (*WHOLE, *ADDITIVE) and self.factor == 1
        if len(numerals.marks) == 1:
            (mark,) = numerals.marks
            # 50.000 beside 12.50 is a slip, unless a program wrote the column with many decimals.
            if has_no_three and (doubtful := numerals.reads_both_ways(mark)).any():
                is_precise = (numerals.typed_as(rf"[{mark}]\d{{3}}") & ~doubtful).any()
                if not is_precise or (doubtful & numerals.currency).any():
                    raise two_readings(self.table, self.position, numerals, doubtful)
            return mark
        if not (doubtful := numerals.reads_both_ways()).any():
            return "."
        written = {mark for mark in numerals.marks if numerals.reads_both_ways(mark).any()}
        possible = {mark for mark in numerals.marks if not pc.any(self._is_outside(self._under(mark))).as_py()}
        if len(possible) < 2:
            return min(possible or written)
        if has_no_three and len(written) == 1:
            if style == written and self.kind not in WHOLE and not (numerals.currency.any() or "reais" in self.units):
                self.table.remark("read_as_thousands", int(doubtful.argmax()), self.position)
            return min(possible - written)
        # Other columns may confirm the likelier reading, and never overturn it. That is the one with decimals, or
        # Brazil's for thousands of reais.
        if len(written) == 1 and style == ({","} if self.kind in ADDITIVE else written):
            return min(style)
        raise two_readings(self.table, self.position, numerals, doubtful)

    def _under(self, mark: str) -> pa.Array:
        values, has_sign = self.numerals.under(mark), self.numerals.percent
        if self.kind == "multiplier":
            return self._as_multiplier(values, has_sign | ("percent" in self.units))
        if self.factor != 1:  # to fifteen digits, so that 1.1 thousands is a whole 1,100
            scaled = [None if value is None else float(f"{value * self.factor:.15g}") for value in values.to_pylist()]
            values = pc.if_else(has_sign, values, pa.array(scaled, pa.float64()))
        if self.kind == "fraction" and has_sign.any():
            values = pc.divide(values, np.where(has_sign, 100.0, 1.0))
        if "monthly" in self.units and self.kind == "interest":
            values = pc.multiply(pc.subtract(pc.power(pc.add(pc.divide(values, 100), 1), 12), 1), 100)
        return values

    def _as_multiplier(self, values: pa.Array, is_percent: np.ndarray) -> pa.Array:
        """+50% is a change, and 150% a multiple. 50% and +0.5 could be either."""
        values = pc.divide(values, np.where(is_percent, 100.0, 1.0))
        is_change = self.numerals.typed_as("^[+-]") | np.asarray(pc.fill_null(pc.less(values, 0), False))
        is_small = np.asarray(pc.fill_null(pc.and_(pc.less(values, 1), pc.greater_equal(values, 0)), False))
        doubtful = np.where(is_percent, is_small & ~is_change, self.numerals.typed_as(r"^\+"))
        if doubtful.any():
            row = int(doubtful.argmax())
            cause = _(
                "the value is ambiguous: it may multiply by {times:g} or, as a rise, by {rise:g}; write one of these",
                times=values[row].as_py(),
                rise=values[row].as_py() + 1,
            )
            raise self.table.error(cause, row, self.position)
        return pc.add(values, (is_change & is_percent).astype(float))

    def _is_outside(self, values: pa.Array) -> pa.Array:
        return pc.or_(pc.less(values, float(self.quantity.low)), pc.greater(values, float(self.quantity.high)))

    def _refuse(self, bad: pa.Array | np.ndarray, cause: str) -> None:
        self.table.refuse(bad, cause, self.position)

    def _refuse_other_units(self) -> None:
        allowed = UNITS[self.kind].keys() | ({"yearly"} if self.quantity.is_yearly else set())
        if self.units - allowed or {"yearly", "monthly"} <= self.units:
            cause = _("the title's unit cannot be converted; the column must be {what}", what=self.quantity.what)
            if self.quantity.is_yearly and self.units & {"monthly", "daily"}:
                cause = _("the title's unit cannot be converted; give the figure for a year")
            raise self.table.error(cause, column=self.position)
        if "percent" not in allowed:
            self._refuse(self.numerals.percent, _("the value is a percentage, and this column is not"))
        if "reais" not in allowed:
            self._refuse(self.numerals.currency, _("the value is in reais, and this column is not"))

    def _refuse_units_given_aside(self) -> None:
        """Which columns a table's own title speaks of cannot be told."""
        is_bare = ~self.numerals.percent & np.asarray(pc.is_valid(self.numerals.cells))
        for pattern, kinds in ASIDES.items():
            is_period = "interest" in kinds
            is_open = not self.units & {"yearly", "monthly"} if is_period else not self.units and is_bare.any()
            if self.kind not in kinds or not is_open or (is_period and not self.quantity.is_yearly):
                continue
            for text in self.table.asides:
                if found := re.search(pattern, unaccented(text).lower()):
                    cause = _(
                        "a line outside the table gives a unit ({unit}); put this column's unit in its own title",
                        unit=found[0].strip("( "),
                    )
                    raise self.table.error(cause, column=self.position)
