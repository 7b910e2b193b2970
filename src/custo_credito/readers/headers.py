"""Tells a table's header from its other rows, and says what the nearest row lacks when there is none."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from custo_credito.errors import InputError
from custo_credito.language.messages import _, either, joined
from custo_credito.readers.text import slug
from custo_credito.readers.units import split_title

IsHeader = Callable[[Sequence[str]], bool]
Names = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Header:
    """Any one of `layouts` will do. Each lists its required columns, where 'pd|rating' asks for either."""

    names: Names
    layouts: Sequence[Sequence[str]]
    measured: Collection[str] = ()
    """The columns whose titles may end in a unit, which their reader then applies."""

    def __call__(self, cells: Sequence[str]) -> bool:
        return not self.lacks(cells)

    def known(self, cells: Sequence[str]) -> set[str]:
        return {name for name, _position in self.meanings(cells)}

    def meanings(self, cells: Sequence[str]) -> list[tuple[str, int]]:
        """Each known column's name and position. A title that is ours only without its unit yields to one that is."""
        exact, stemmed = [], []
        for position, title in enumerate(cells):
            stems, units = split_title(title) if self.measured else ((), frozenset())
            for name, aliases in self.names.items():
                # Custo administrativo (%) is a share of the balance, and not reais.
                twin = name.replace("_brl", "_pct_aa") if "percent" in units else name
                meant = twin if twin in self.names else name
                if slug(title) in (name, *aliases):
                    exact.append((meant, position))
                elif units and name in self.measured and {name, *aliases, *split_title(name).stems[-1:]} & set(stems):
                    if name.endswith("_pct_aa") and name.replace("_pct_aa", "_brl") in self.names:
                        continue
                    stemmed.append((meant, position))
        names, positions = {name for name, _position in exact}, {position for _name, position in exact}
        return exact + [
            (name, position) for name, position in stemmed if name not in names and position not in positions
        ]

    def lacks(self, cells: Sequence[str]) -> list[str]:
        """The missing columns of the layout that the row comes nearest to."""
        known = self.known(cells)
        gaps = [([need for need in layout if not known & set(need.split("|"))], layout) for layout in self.layouts]
        return min(gaps, key=lambda gap: (bool(gap[0]), len(gap[0]) - len(gap[1]), len(gap[0])))[0]


def no_header(is_header: IsHeader, rows: Iterable[tuple[int, str, Sequence[str]]], otherwise: str) -> InputError:
    """`rows` are the candidates, each with its line and sheet."""
    if isinstance(is_header, Header):
        line, sheet, cells = max(rows, key=lambda row: len(is_header.known(row[2])), default=(1, "", []))
        if is_header.known(cells) and (missing := is_header.lacks(cells)):
            columns = joined(_(" and no column "), [either(need.split("|")) for need in missing])
            return InputError(
                _("the header has no column {columns}", columns=columns),
                line,
                place=sheet and _("sheet {sheet}", sheet=sheet),
            )
    return InputError(otherwise, 1)
