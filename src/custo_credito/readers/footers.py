"""What is not a record in the tables of BCB and B3, whose every record has a date or a term."""

import re
from collections.abc import Callable

import numpy as np
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.tables import Table
from custo_credito.readers.text import slug

FOOTER = re.compile(
    r"(sub_?)?(total|totais|totals|soma|sum|fonte|fontes|source|sources|nota|notas|note|notes|obs|observacao"
    r"|observacoes|gerado|generated|exported|exportado|printed|page|pagina|fim|end)(_|$)"
)


def drop_footer(table: Table, key: int, is_key: Callable[[str], bool] | None = None) -> None:
    """Removes repeated headers, and totals and notes at the foot. Any other short row is refused.

    `is_key` tells a record by its `key` cell. Without it, a record is a row with more than one cell.
    """
    table.keep(pc.fill_null(pc.not_equal(table.text(key), table.header[key]), True))
    end = len(table)
    while end:
        cells = table.row(end - 1)
        is_record = is_key(cells[key]) if is_key else sum(map(bool, cells)) > 1
        if is_record or not (reads_as_note(cells) or FOOTER.match(slug(cells[key]))):
            break
        end -= 1
    table.keep(np.arange(len(table)) < end)
    refuse_short_rows(table)


def reads_as_note(cells: list[str]) -> bool:
    """It starts with a note's word or sign, or is one sentence."""
    first, *others = [cell for cell in cells if cell] or [""]
    return bool(FOOTER.match(slug(first))) or first.startswith(("#", "*")) or (not others and len(first.split()) > 2)


def refuse_short_rows(table: Table) -> None:
    short, table.lines = table.lines < 0, np.abs(table.lines)
    table.refuse(short, _("the row has fewer fields than the header; is the file truncated?"))
