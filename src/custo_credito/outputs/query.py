"""Runs one query on the published copy and lays out its rows, for people who have no SQL client at hand."""

from collections.abc import Sequence
from decimal import Decimal

import duckdb

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.storage.publish import open_published

MOST_ROWS = 1000
MOST_DECIMALS = 6


def answer(sql: str) -> tuple[str, list[str]]:
    """The table, and what its reader must be told about it."""
    with open_published() as edition:
        is_synthetic = edition.execute("select bool_or(is_synthetic) from input_coverage").fetchall()[0][0]
        try:
            if [statement.type for statement in edition.extract_statements(sql)] != [duckdb.StatementType.SELECT]:
                raise CustoError(_("give one query that reads the marts, such as a select"))
            result = edition.execute(sql)
            names, rows = [column[0] for column in result.description], result.fetchmany(MOST_ROWS + 1)
        except duckdb.Error as error:
            raise CustoError(_("the query failed: {cause}", cause=str(error))) from None
    remarks: list[str] = [_("SYNTHETIC SAMPLE: these figures describe no real market.")] * bool(is_synthetic)
    if len(rows) > MOST_ROWS:
        remarks.append(_("Only the first {most:,} rows are shown. custo export writes whole marts.", most=MOST_ROWS))
    return table(names, rows[:MOST_ROWS]), remarks


def table(names: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    columns = [_column(name, [row[place] for row in rows]) for place, name in enumerate(names)]
    return "\n".join("  ".join(cells).rstrip() for cells in zip(*columns, strict=True))


def _column(name: str, values: list[object]) -> list[str]:
    """Numbers go to the right, all with the decimals that the longest needs."""
    fractions = [value for value in values if isinstance(value, float | Decimal)]
    decimals = max((len(f"{value:.{MOST_DECIMALS}f}".partition(".")[2].rstrip("0")) for value in fractions), default=0)
    cells = [name, *(_cell(value, decimals) for value in values)]
    is_numeric = fractions or any(type(value) is int for value in values)
    return [(cell.rjust if is_numeric else cell.ljust)(max(map(len, cells))) for cell in cells]


def _cell(value: object, decimals: int) -> str:
    if isinstance(value, float | Decimal):
        # A chance of one in a billion is not zero.
        return f"{value:.2e}" if value and not round(value, decimals) else f"{value:z.{decimals}f}"
    return "NULL" if value is None else str(value)
