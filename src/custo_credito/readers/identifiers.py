"""Lenders' CNPJ roots."""

import re
from functools import lru_cache

import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.personal import is_cnpj, is_cpf
from custo_credito.readers.tables import Table

ROUNDED = r"^\d[.,]\d+[eE]\+?\d+$"
"""What a spreadsheet makes of a long number."""
HEAD_OFFICE = "0001"


@lru_cache(maxsize=16384)
def cnpj_root(text: str) -> str | None:
    """The eight-character root of a CNPJ, whole or not, punctuated or stripped of its leading zeros."""
    text = re.sub(r"^=?[\"']|\"$|[.,]0$", "", text.strip().upper())
    if re.match(ROUNDED, text) or re.search(r"[A-Z]{2}\s|\s[A-Z]{4}", text):  # words are a name
        return None
    root, slash, branch = re.sub(r"[.,\s-]", "", text).partition("/")
    if len(branch) == 6 and not is_cnpj(root.zfill(8) + branch):
        return None
    if not re.fullmatch(r"[0-9A-Z]{1,14}", root):
        return None
    if len(root) <= 8:
        return root.zfill(8) if root.isdigit() or len(root) == 8 else None
    is_whole = (root.isdigit() or len(root) == 14) and is_cnpj(root.zfill(14))
    return root.zfill(14)[:8] if is_whole and not slash else None


def _as_whole(text: str) -> str | None:
    """The fourteen digits of a bare number that could be a whole CNPJ."""
    digits = re.sub(r"[.,]0$", "", text)
    is_whole = re.fullmatch(r"[1-9][0-9]{2,13}|[0-9]{14}", digits) and is_cnpj(digits.zfill(14))
    return digits.zfill(14) if is_whole else None


def with_lost_zeros(borrowers: pa.Array) -> pa.Array:
    """Restores a head office's CNPJ that has shrunk to the length of a CPF, unless it is a valid CPF too."""
    for text in borrowers.filter(pc.match_substring_regex(borrowers, rf"^\d{{3,5}}{HEAD_OFFICE}\d\d$")).to_pylist():
        if (whole := _as_whole(text)) and not is_cpf(text):
            borrowers = pc.if_else(pc.equal(borrowers, text), whole, borrowers)
    return borrowers


def read_cnpj_roots(table: Table, column: int, *, optional: bool = False) -> pa.Array:
    """Banco do Brasil's 00.000.000/0001-91 loses its zeros and becomes 191, which looks like a root.

    Among whole CNPJs such a number is whole too. Among roots or alone, it is refused with both readings.
    """
    cells = table.text(column).dictionary_encode()
    texts = cells.dictionary.to_pylist()
    found, wholes = [cnpj_root(text) for text in texts], [_as_whole(text) for text in texts]
    is_long = [len(re.sub(r"[.,]0$|\W", "", text)) > 8 for text in texts]
    is_of_wholes = any(is_long) and all(long or whole for long, whole in zip(is_long, wholes, strict=True))
    for n, whole in enumerate(wholes):
        if whole and is_of_wholes:
            found[n] = whole[:8]
        elif whole and whole[:12] == HEAD_OFFICE.zfill(12) and not is_long[n]:
            cause = _(
                "the value is ambiguous: it may be the root {root}, or a whole CNPJ of the root {other}; write one",
                root=found[n],
                other=whole[:8],
            )
            table.refuse(pc.equal(cells.indices, n), cause, column)
    roots = pa.array(found, pa.string()).take(cells.indices)
    bad = pc.and_(pc.is_null(roots), pc.is_valid(cells)) if optional else pc.is_null(roots)
    table.refuse(bad, _("the value is not a CNPJ or its eight-character root"), column)
    return roots
