"""Lenders' CNPJ roots."""

import re
from functools import lru_cache

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.tables import Table


@lru_cache(maxsize=16384)
def cnpj_root(text: str) -> str | None:
    """The eight-character root of a CNPJ, whole or not, punctuated or stripped of its leading zeros."""
    text = re.sub(r"^=?[\"']|\"$|[.,]0$", "", text.strip().upper())
    if re.search(r"[.,]\d+E\+?\d+$", text):  # a spreadsheet has rounded it
        return None
    root, slash, branch = re.sub(r"[.,\s-]", "", text).partition("/")
    if len(branch) == 6 and not is_cnpj(root.zfill(8) + branch):
        return None
    if not re.fullmatch(r"[0-9A-Z]{1,14}", root) or not re.search(r"\d", root):
        return None
    if len(root) <= 8:
        return root.zfill(8) if root.isdigit() or len(root) == 8 else None
    return None if slash or not is_cnpj(root.zfill(14)) else root.zfill(14)[:8]


def is_cnpj(text: str) -> bool:
    """Whether fourteen characters end in the right check digits."""
    digits = [ord(character) - 48 for character in text]
    for length in (12, 13):
        remainder = sum(digit * (2 + n % 8) for n, digit in enumerate(reversed(digits[:length]))) % 11
        if digits[length] != (0 if remainder < 2 else 11 - remainder):
            return False
    return True


def read_cnpj_roots(table: Table, column: int, *, optional: bool = False) -> pa.Array:
    cells = table.text(column).dictionary_encode()
    roots = pa.array([cnpj_root(text) for text in cells.dictionary.to_pylist()], pa.string()).take(cells.indices)
    bad = pc.and_(pc.is_null(roots), pc.is_valid(cells)) if optional else pc.is_null(roots)
    table.refuse(bad, _("the value is not a CNPJ or its eight-character root"), column)
    return roots
